/** Work that a first request would otherwise have to wait for. */
@NullMarked
package io.cldr4j.spring.internal.warmup;

import org.jspecify.annotations.NullMarked;
