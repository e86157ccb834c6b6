not: finished
