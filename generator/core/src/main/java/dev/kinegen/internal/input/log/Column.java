package dev.kinegen.internal.input.log;

import dev.kinegen.internal.input.value.Unit;

/**
 * A column of lengths or angles.
 *
 * @param index its place among the cells, from 0
 * @param isStated whether the heading names the unit
 */
public record Column(int index, Unit unit, boolean isStated) {}
