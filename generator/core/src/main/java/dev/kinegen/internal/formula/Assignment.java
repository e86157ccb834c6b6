package dev.kinegen.internal.formula;

/** A name and what it stands for. */
public record Assignment(Formula.Name name, Formula value) {}
