package dev.kinegen.internal.print.formula;

/** A name and what it stands for. */
public record Assignment(Formula.Name name, Formula value) {}
