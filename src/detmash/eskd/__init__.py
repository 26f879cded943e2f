"""What ESKD prescribes for every sheet: the frame and the title block."""
