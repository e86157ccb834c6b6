/** Finds an arm in YAML or JSON, among whatever else the file holds. */
@NullMarked
package dev.kinegen.internal.importing.tree;

import org.jspecify.annotations.NullMarked;
