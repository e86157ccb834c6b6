joints: [{a: 1}]
