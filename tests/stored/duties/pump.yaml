power: 600 hp
speed: 1480
ambient: 40
family: tschan-s
drive-shaft: 95
