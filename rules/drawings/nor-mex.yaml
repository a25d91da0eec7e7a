format: 1
method: nor-mex-drawing
