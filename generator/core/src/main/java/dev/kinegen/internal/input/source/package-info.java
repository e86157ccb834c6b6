/** Input files: their bytes, their YAML or JSON structure, and diagnostics that point into them. */
@NullMarked
package dev.kinegen.internal.input.source;

import org.jspecify.annotations.NullMarked;
