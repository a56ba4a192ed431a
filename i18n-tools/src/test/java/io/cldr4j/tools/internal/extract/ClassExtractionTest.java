package io.cldr4j.tools.internal.extract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import io.cldr4j.tools.internal.report.Finding;
import io.cldr4j.tools.internal.report.Rule;
import java.nio.file.Path;
import java.util.Collections;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class ClassExtractionTest {

    @TempDir
    Path folder;

    static Stream<Arguments> texts() {
        return Stream.of(
                arguments("""
                        static final Message FULL = I18n.message("Sold out");
                        void m(long n, double d) {
                          I18n.t("Plain"); tr.t("Hi {a}", "a", n, "b", d); tr.t("Map {a}", Map.of("a", "no"));
                          tr.html("<b>Bold</b>", Map.of()); tr.message("Later"); I18n.t(""); tr.t(FULL);
                        }""", "Sold out|Plain|Hi {a}|Map {a}|<b>Bold</b>|Later"),
                arguments("""
                        static final String A = "Con" + "stant"; static final String B; static { B = "Late"; }
                        final String c; Shop() { c = "Field"; }
                        void m() { String s = "Local"; tr.t(A); tr.t(B); tr.t(c); tr.t(s + "!"); tr.t(" x ".strip()); }
                        """, "Constant|Late|Field|Local!|x"),
                arguments("""
                        void m(boolean b, int n) {
                          tr.t(b ? "Yes" : n > 0 ? "Maybe" : "No");
                          tr.t(switch (n) { case 1 -> "One"; default -> "More"; });
                          String s = "Overwritten"; s = "Try";
                          try { m(b, n); } catch (RuntimeException e) { s = "Catch"; }
                          tr.t(s);
                        }""", "Yes|Maybe|No|One|More|Try|Catch"),
                arguments("""
                        enum Day { MON("Monday"), TUE("Tuesday") { };
                          final String label; Day(String label) { this.label = label; }
                          String text() { return I18n.t(label); } }
                        private String label(int n, String text) { return tr.t(text); }
                        static String title() { return "Title"; }
                        void m() { label(1, "First"); label(2, "Second"); tr.t(title()); }
                        """, "Monday|Tuesday|First|Second|Title"));
    }

    static Stream<Arguments> chains() {
        return Stream.of(
                arguments("""
                        void m(boolean b, String why) {
                          I18n.context("menu").t("Open"); tr.domain("photos").context("verb").note("Short").t("Open");
                          tr.context("a").withLocale(Locale.ROOT).context("b").t("Last"); tr.note(why).t("Noted");
                          Translator local = b ? tr.context("x") : I18n.context("y"); local.t("Either"); tr.t("Plain");
                        }""", "[menu]Open|photos/[verb]Open // Short|[b]Last|Noted|[x]Either|[y]Either|Plain"),
                arguments("""
                        interface Texts { Translator MAIL = I18n.domain("mail"); }
                        static class Base { final Translator own; Base(Translator t) { own = t.context("base"); } }
                        static class Page extends Base implements Texts {
                          Page(Cldr cldr) { super(cldr.translator()); }
                          void m() { own.t("Inherited"); MAIL.context("subject").t("Hello"); } }
                        Translator in(String domain) { return tr.domain(domain); }
                        void m() { in("a").t("One"); in("b").t("Two"); }
                        """, "[base]Inherited|mail/[subject]Hello|a/One|b/Two"),
                arguments("""
                        void m() {
                          Translator menu = tr.context("menu"); String text = "Captured";
                          Function<Long, Supplier<String>> f = n -> () -> menu.t("Nested {n}", "n", n) + tr.t(text);
                          new Object() { public String toString() { return menu.t("Anonymous"); } }.toString();
                          Translator looped = menu;
                          for (int i = 0; i < 2; i++) { looped = looped.withLocale(Locale.ROOT); }
                          looped.t("Loop");
                        }""", "[menu]Nested {n}|Captured|[menu]Anonymous|[menu]Loop"));
    }

    static Stream<Arguments> constraints() {
        return Stream.of(arguments(
                """
                @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
                @Constraint(validatedBy = {}) @interface Iban { String message() default "Not an IBAN"; }
                @java.lang.annotation.Retention(java.lang.annotation.RetentionPolicy.RUNTIME)
                @interface Logged { String message() default "Unrelated"; }
                @Iban(message = "Custom") @Logged(message = "Unrelated") String iban;
                @Size(min = 2, message = "At least {min}") @NotNull(message = "{name.required}") String name;
                @NotNull(message = "city.required") @Size(message = "{city.size}: {max}") String city;
                @Pattern(regexp = "a", message = "First") @Pattern(regexp = "b", message = "Second") String twice;
                List<@Email(message = "Element") String> mails;
                record Form(@NotBlank(message = "Component") String name) {}
                @Min(value = 1, message = "Result") int m(int a, @Max(value = 1, message = "Parameter") int b) {
                  return 1; }
                void check(ConstraintValidatorContext c, String any) {
                  c.buildConstraintViolationWithTemplate("Built"); c.buildConstraintViolationWithTemplate(any); }
                """, "Not an IBAN|Custom|At least {min}|First|Second|Element|Component|Result|Parameter|Built"));
    }

    @ParameterizedTest(name = "{1}")
    @MethodSource({"texts", "chains", "constraints"})
    void finds(String members, String expected) {
        Extraction extraction = new Project(folder).compile(members).extract();

        assertThat(Project.texts(extraction)).containsExactlyInAnyOrder(expected.split("\\|"));
        assertThat(extraction.findings()).isEmpty();
    }

    @Test
    void followsTheAccessorsThatOlderCompilersWrite() {
        Project project = new Project(folder).compile("""
                private final Translator menu = I18n.context("menu");
                class Inner { String m() { return menu.t("Open"); } }
                """, "--release", "8");

        assertThat(Project.texts(project.extract())).containsExactly("[menu]Open");
    }

    @Test
    void warnsOfEachTextThatIsNotConstantAndKeepsTheArmThatIs() {
        Extraction extraction = new Project(folder).compile("""
                String changing = "Not final"; String overridable() { return "No"; } void m(String s, boolean b) {
                  tr.t(s);
                  tr.t("Hello " + s);
                  tr.t(b ? "Known" : s);
                  tr.context(s).t("Lost");
                  Function<String, String> f = I18n::t;
                  tr.t(changing);
                  tr.t(overridable());
                  String grown = ""; while (b) { grown += "x"; } tr.t(grown);
                  Consumer<String> c = text -> tr.t(text);
                }""").extract();

        assertThat(Project.texts(extraction)).containsOnly("Known", "x");
        assertThat(extraction.findings())
                .allMatch(finding ->
                        finding.rule() == Rule.NOT_CONSTANT && finding.file().equals("shop/Shop.java"))
                .extracting(Finding::line)
                .containsExactly(2, 3, 4, 5, 6, 7, 8, 9, 10);
    }

    @Test
    void refusesATextThatDoesNotParseAndADomainThatIsAPath() {
        Extraction extraction = new Project(folder).compile("""
                void m() { tr.t("Fine");
                  tr.t("Hello {name");
                  tr.domain("../up").t("Out");
                }""").extract();

        assertThat(Project.texts(extraction)).containsExactly("Fine");
        assertThat(extraction.findings())
                .extracting(Finding::rule, Finding::line)
                .containsExactly(tuple(Rule.BAD_SOURCE, 2), tuple(Rule.BAD_SOURCE, 3));
    }

    @Test
    void warnsOfAConstraintMessageThatOnlyTheValidatorReads() {
        Extraction extraction = new Project(folder)
                .compile("@Min(value = 1, message = \"${validatedValue} is too small\") int n;")
                .extract();

        assertThat(extraction.messages()).isEmpty();
        assertThat(extraction.findings()).extracting(Finding::rule).containsExactly(Rule.NOT_READ);
    }

    @Test
    void onlyWarnsOfAConstraintMessageThatMeansToShowItsBraces() {
        Extraction extraction = new Project(folder).compile("""
                @Pattern(regexp = "a", message = "Like [a-z]{2,5}") String code;
                @NotNull(message = "One of {RED, GREEN, BLUE}") String colour;
                @NotNull(message = "Send {} or {a: 1}") String json;
                @NotNull(message = "Leave out { and [") String word;
                @NotNull(message = "One of '{'asc, desc'}'") String order;
                @Size(message = "Up to {max, letters}") String name;
                """).extract();

        assertThat(Project.texts(extraction))
                .containsExactlyInAnyOrder("One of '{'asc, desc'}'", "Up to {max, letters}");
        assertThat(extraction.findings())
                .extracting(Finding::rule)
                .containsExactlyElementsOf(Collections.nCopies(4, Rule.LITERAL_BRACE));
    }

    @Test
    void refusesAConstraintMessageWhoseArgumentIsMisspelt() {
        Extraction extraction = new Project(folder).compile("""
                @Size(message = "At least {{min}}") String doubled;
                @Size(message = "At least {min") String open;
                @Size(message = "{min, plural, one {# letter}}") String withoutOther;
                """).extract();

        assertThat(extraction.findings())
                .extracting(Finding::rule)
                .containsExactlyElementsOf(Collections.nCopies(3, Rule.BAD_SOURCE));
    }

    @Test
    void countsConstantsAndTheirStartsAsUsesOfKeys() {
        Project project = new Project(folder).compile("""
                @NotNull(message = "{name.required}") String name;
                String m(String s) { return s.isEmpty() ? "cart.title" : "status." + s; }
                """);

        assertThat(project.extract("name.required", "cart.title", "status.open", "cart.empty")
                        .keys()
                        .unseen())
                .containsExactly("cart.empty");
    }
}
