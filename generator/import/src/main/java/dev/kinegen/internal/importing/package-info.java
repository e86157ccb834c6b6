/**
 * Makes a description from a table, from someone else's YAML or JSON, or from a URDF. Each importer
 * builds the tree that a description would parse to, so the reader checks it and points into the
 * original file.
 */
@NullMarked
package dev.kinegen.internal.importing;

import org.jspecify.annotations.NullMarked;
