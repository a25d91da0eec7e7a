format: 1
method: tschan-b-drawing
