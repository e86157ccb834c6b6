convention: standard
parameters: [upper, twist]
joints: [{a: upper, alpha: twist}, {a: 0.5}]
