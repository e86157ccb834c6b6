/** The command line. Its flags are public; its classes are not API. */
@NullMarked
package dev.kinegen.cli;

import org.jspecify.annotations.NullMarked;
