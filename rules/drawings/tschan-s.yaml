format: 1
method: tschan-s-drawing
