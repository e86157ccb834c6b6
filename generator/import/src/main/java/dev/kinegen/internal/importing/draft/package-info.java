/** What every importer shares: the user's options, and the description that it drafts. */
@NullMarked
package dev.kinegen.internal.importing.draft;

import org.jspecify.annotations.NullMarked;
