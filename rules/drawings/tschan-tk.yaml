format: 1
method: tschan-tk-drawing
