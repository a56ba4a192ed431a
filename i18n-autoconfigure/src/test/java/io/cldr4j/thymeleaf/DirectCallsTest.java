package io.cldr4j.thymeleaf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code th:text} makes a plain call without SpEL. In brackets the same call goes through SpEL, and must agree. */
class DirectCallsTest {

    /** A bean of the model. */
    public record Order(String guest, BigDecimal total, Order parent) {}

    private final Templates templates = templates()
            .with("order", new Order("<Ana> [[${7*7}]] & 'Bo'", new BigDecimal("1234.5"), null))
            .with("some", Optional.of(5))
            .with("none", Optional.empty())
            .with("nested", Optional.of(Optional.of(List.of("Ana", "Bo"))))
            .with("names", List.of("Ana", "Bo"));

    Templates templates() {
        return new Templates();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t('Hello')",
                "t('It''s &quot;new &quot; &amp; {x}', {x: 1L})",
                "t('Hello {guest}!', {guest: order.guest})",
                "t('Hello {guest}!', {'guest': order?.guest()})",
                "t('{a} {b} {c} {d}', {a: 1.5, b: true, c: null, d: #i18n.percent(order.total)})",
                "t('{a}', {a: 1, a: 2})",
                "t('Hello', {:})",
                "t('{0}', {0: 'x'})",
                "t('Hello {guest}!', 'guest', names)",
                "t('__${order.total}__')",
                "t('Hello').length()",
                "t('Hello') + '!'",
                "context('menu').t('Open')",
                "number(order.parent?.total)",
                "number(some)",
                "currency(none, 'EUR')",
                "list(nested)",
                "t('{a}', {a: some})",
                "number(-1)",
                "number(order.total * 2)",
                "number(order.total.scale(), {format: 'ordinal'})",
                "currency(order.total, 'EUR', 'accounting')",
                "list(names.subList(0, 1))",
                "list({'a', names[1]})",
                "parseNumber('1,5')",
                "language()",
                "language"
            })
    void givesWhatSpelGives(String call) {
        String template = "<p th:each=\"n : ${names}\" th:text=\"%s\" th:title=\"${n}\">x</p>";
        assertThat(templates.html(template.formatted("${#i18n." + call + "}")))
                .isEqualTo(templates.html(template.formatted("${(#i18n." + call + ")}")));
    }

    @Test
    void twoExpressionsAreNotOneCall() {
        assertThat(templates.html("<p th:text=\"${#i18n.t('Hello')} + ${#i18n.t('Open')}\"></p>"))
                .isEqualTo("<p>HalloGeöffnet</p>");
    }

    @ParameterizedTest
    @ValueSource(strings = {"number(order.parent.total)", "number(order.guest)", "numeral(1)", "number(1"})
    void anErrorNamesTheAttributesLine(String call) {
        assertThatThrownBy(() -> templates.html("<p\nth:text=\"${#i18n." + call + "}\"></p>"))
                .hasMessageContaining("\"page.html\" - line 2");
    }

    @Test
    void thymeleafStillGuardsWhatAnArgumentReads() {
        assertThatThrownBy(() -> templates.html("<p th:text=\"${#i18n.t('{x}', {x: order.class.classLoader})}\"></p>"))
                .hasStackTraceContaining("forbidden");
    }

    @Test
    void aPlainCallDoesNotGoThroughSpel() {
        Object witness = new Object() {
            @Override
            public String toString() {
                return String.valueOf(
                        Arrays.toString(new Throwable().getStackTrace()).contains("MethodReference"));
            }
        };
        templates.with("inSpel", witness);
        assertThat(templates.html("[[${#i18n.t('{x}', {x: inSpel})}]] [[${(#i18n.t('{x}', {x: inSpel}))}]]"))
                .isEqualTo("false true");
    }
}
