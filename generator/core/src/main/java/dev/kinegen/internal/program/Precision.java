package dev.kinegen.internal.program;

/** The type of number that a program computes with, and the tolerances that follow from it. */
public enum Precision {
  DOUBLE(4e-15, 1e-10, 1e-12, 1e300),
  FLOAT(1e-6, 2e-5, 5e-7, 1e30);

  private final double rounding;
  private final double slack;
  private final double leastPivot;
  private final double largest;

  Precision(double rounding, double slack, double leastPivot, double largest) {
    this.rounding = rounding;
    this.slack = slack;
    this.leastPivot = leastPivot;
    this.largest = largest;
  }

  /** Returns the relative error of a short computation. */
  public double rounding() {
    return rounding;
  }

  /** Returns the relative error that an inverse forgives in its goal. */
  public double slack() {
    return slack;
  }

  /** Returns the part of a mass matrix below which a pivot is mostly rounding. */
  public double leastPivot() {
    return leastPivot;
  }

  /** Returns a number that is finite, and beyond any that an arm has. */
  public double largest() {
    return largest;
  }

  /** Returns the nearest number of this type. */
  public double round(double value) {
    return this == FLOAT ? (float) value : value;
  }
}
