"""The local web app. Every page is made from the methods' declarations."""
