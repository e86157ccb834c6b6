convention: standard
joints: [{a: 1}, {a: 0.5, mass: 2, com: [-0.2, 0, 0]}]
