"""The dates of mail and HTTP."""
