convention: standard
joints: [{a: 0.25}, {a: 0.5}]
