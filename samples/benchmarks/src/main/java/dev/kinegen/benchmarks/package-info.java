/** JMH benchmarks of generated classes and their peers. */
@NullMarked
package dev.kinegen.benchmarks;

import org.jspecify.annotations.NullMarked;
