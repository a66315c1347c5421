"""What a line's first survey shows by itself: slow rock, and how small a drop it could see."""
