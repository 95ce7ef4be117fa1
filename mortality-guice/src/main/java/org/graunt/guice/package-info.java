/** Binds every extension by its kind and name, and a runner of studies that uses those bindings. */
@NullMarked
package org.graunt.guice;

import org.jspecify.annotations.NullMarked;
