! There is only a comment here.
