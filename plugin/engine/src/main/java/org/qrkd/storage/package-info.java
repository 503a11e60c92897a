/** Saves and loads results and settings, in versioned formats that later releases keep reading. */
@NullMarked
package org.qrkd.storage;

import org.jspecify.annotations.NullMarked;
