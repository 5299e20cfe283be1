"""The treebanks on which the English model is trained. Its README has the commands."""
