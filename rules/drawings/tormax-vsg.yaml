format: 1
method: tormax-vsg-drawing
