/**
 * Makes {@code #i18n.t(…)} work where Thymeleaf restricts expressions.
 *
 * <p>In places such as {@code th:utext}, {@code th:attr} and fragment arguments, Thymeleaf scans an expression's text
 * and takes {@code .t(} for SpEL's {@code T(}. The check stays on: this package only respells the dialect's own calls
 * before the check reads them. In an engine that is a bean, the evaluator asks for each spelling once. Any other engine
 * gets processors, since a dialect cannot bring an evaluator.
 *
 * <p>It has no pre-processor and no text, comment or CDATA processor. Any of those stops the engine from parsing
 * {@code [[…]]} and {@code [(…)]} ahead of time in all templates, and Thymeleaf 3.1.5 then no longer checks
 * {@code [(…)]} at all.
 */
@NullMarked
package io.cldr4j.thymeleaf.internal.restricted;

import org.jspecify.annotations.NullMarked;
