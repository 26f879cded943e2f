"""What a design hands back: plain records, the JSON, and files that are written safely."""
