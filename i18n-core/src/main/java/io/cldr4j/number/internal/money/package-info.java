/** Reads the amounts of JavaMoney and Joda-Money, either of which may be absent. */
@NullMarked
package io.cldr4j.number.internal.money;

import org.jspecify.annotations.NullMarked;
