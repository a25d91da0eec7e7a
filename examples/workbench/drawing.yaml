format: 1
method: workbench-drawing
