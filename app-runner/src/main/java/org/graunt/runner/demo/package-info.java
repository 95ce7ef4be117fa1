/** The example that needs no data: an invented country and its study. */
@NullMarked
package org.graunt.runner.demo;

import org.jspecify.annotations.NullMarked;
