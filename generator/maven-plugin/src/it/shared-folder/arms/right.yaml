convention: standard
joints: [{a: 2}]
