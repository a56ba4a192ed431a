package io.cldr4j.checks.calls;

import static org.assertj.core.api.Assertions.assertThat;

import io.cldr4j.Cldr;
import io.cldr4j.CldrFormatter;
import io.cldr4j.Translator;
import io.cldr4j.thymeleaf.CldrDialect;
import io.cldr4j.thymeleaf.internal.expression.I18nExpressions;
import io.cldr4j.tools.internal.classpath.ClassPathEntry;
import io.cldr4j.tools.internal.extract.template.DialectNames;
import io.cldr4j.tools.internal.report.Finding;
import io.cldr4j.tools.internal.report.Rule;
import jakarta.validation.Validator;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.joda.money.Money;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.context.MessageSource;
import org.springframework.core.NestedExceptionUtils;
import org.springframework.validation.DirectFieldBindingResult;
import org.springframework.validation.beanvalidation.SpringValidatorAdapter;
import org.thymeleaf.context.Context;
import org.thymeleaf.processor.element.IElementProcessor;
import org.thymeleaf.spring6.SpringTemplateEngine;

/** Runs calls, pages and constraints in a started application. {@code check} must object to those that fail, and no other. */
class CallsAgainstRuntimeTest {

    private static final Path KOTLIN = Path.of("../../i18n-tools/src/test/resources/kotlin");
    private static final int RANDOM_CASES = 300;
    private static final LocalDate DAY = LocalDate.of(2026, 3, 1);
    private static final Pattern LEFT_OVER = Pattern.compile("\\{\\w+[,}]|i18n:");

    private static final String HEAD =
            "package shop; import io.cldr4j.*; import io.cldr4j.list.*; import io.cldr4j.number.*;"
                    + " import io.cldr4j.time.*; import io.cldr4j.unit.*; import java.math.*; import java.time.*;"
                    + " import java.util.*; import jakarta.validation.constraints.*; ";

    private static final List<String> CALLS = new ArrayList<>();
    private static final List<String> PAGES = new ArrayList<>();
    private static final List<String> FIELDS = new ArrayList<>();

    private static RunningShop shop;
    private static ConfigurableApplicationContext application;
    private static List<Finding> findings;

    @BeforeAll
    static void startAndCheck(@TempDir Path folder) throws Exception {
        CALLS.addAll(RunningShop.cases("java.txt"));
        PAGES.addAll(RunningShop.cases("templates.txt"));
        FIELDS.addAll(RunningShop.cases("constraints.txt"));
        RandomCalls random = new RandomCalls(Long.getLong("seed", 16));
        for (int i = 0; i < RANDOM_CASES; i++) {
            CALLS.add(random.java());
            PAGES.add(random.template());
        }
        shop = new RunningShop(folder);
        shop.write(
                "java/shop/Calls.java",
                HEAD + "public class Calls extends Shop { public Translator tr; public CldrFormatter f;"
                        + " private static String named(String text, String name) { return I18n.t(text, name, 1); }"
                        + lines(
                                CALLS,
                                "public Object line%d(String name, int count, Object any, boolean yes, LocalDate day, List<String> names, Guest guest) { %s }"));
        shop.write(
                "java/shop/Forms.java",
                HEAD + "public class Forms {" + lines(FIELDS, "public static class Line%d { %s }"));
        for (int i = 0; i < PAGES.size(); i++) {
            shop.write("resources/templates/page" + i + ".html", PAGES.get(i));
        }
        shop.compile();
        Path hibernate = Path.of(Class.forName("org.hibernate.validator.HibernateValidator")
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI());
        findings = shop.check(
                new ClassPathEntry(KOTLIN.resolve("calls.jar"), "calls", true),
                new ClassPathEntry(hibernate, "hibernate-validator", false));
        application = shop.start(KOTLIN.resolve("calls.jar"));
    }

    /** The members of a class, the first of which is on line 2. */
    private static String lines(List<String> cases, String form) {
        return IntStream.range(0, cases.size())
                .mapToObj(i -> String.format(Locale.ROOT, form, i + 2, cases.get(i)))
                .collect(Collectors.joining("\n", "\n", "}"));
    }

    @AfterAll
    static void stop() {
        application.close();
    }

    @Test
    void java() throws Exception {
        Class<?> type = load("shop.Calls");
        Object calls = type.getConstructor().newInstance();
        type.getField("tr").set(calls, application.getBean(Translator.class));
        type.getField("f").set(calls, application.getBean(CldrFormatter.class));
        Object guest = load("shop.Shop$Guest").getConstructor(String.class).newInstance("Ann");
        Verdicts verdicts = new Verdicts();
        for (Method method : type.getDeclaredMethods()) {
            if (method.getName().startsWith("line")) {
                int line = Integer.parseInt(method.getName().substring("line".length()));
                verdicts.add(
                        CALLS.get(line - 2),
                        errors("Calls.java", line),
                        thrownBy(() -> method.invoke(calls, "Ann", 1, 1, true, DAY, List.of("Bo"), guest)));
            }
        }
        verdicts.assertAgreement(100);
        assertThat(errors("Calls.java", 1)).isEmpty();
        assertThat(findings)
                .noneMatch(
                        finding -> finding.isError() && finding.file().matches(".*(Shop.java|parts.html|properties)"));
    }

    @Test
    void kotlin() throws Exception {
        Class<?> type = load("calls.Calls");
        Object guest = load("calls.Guest").getConstructors()[0].newInstance("Ann", 2);
        Object calls = type.getConstructors()[0].newInstance(application.getBean(Cldr.class), "Ann", 1, 2, 3, guest);
        List<String> source = Files.readAllLines(KOTLIN.resolve("Calls.kt"));
        Verdicts verdicts = new Verdicts();
        for (int line = 1; line <= source.size(); line++) {
            if (source.get(line - 1).contains("fun line")) {
                Method method = type.getMethod("line" + line);
                verdicts.add(source.get(line - 1), errors("Calls.kt", line), thrownBy(() -> method.invoke(calls)));
            }
        }
        verdicts.assertAgreement(15);
    }

    @Test
    void templates() {
        SpringTemplateEngine engine = application.getBean(SpringTemplateEngine.class);
        Context model = new Context(
                Locale.US,
                Map.of(
                        "x",
                        2,
                        "price",
                        Money.parse("EUR 12.50"),
                        "name",
                        "Ann",
                        "day",
                        DAY,
                        "names",
                        List.of("Bo"),
                        "map",
                        Map.of("guest", "Bo"),
                        "yes",
                        true));
        Verdicts verdicts = new Verdicts();
        for (int i = 0; i < PAGES.size(); i++) {
            String page = "page" + i;
            boolean isProcessed = !PAGES.get(i).contains("th:inline=\"none\"");
            verdicts.add(PAGES.get(i), errors(page + ".html", 1), thrownBy(() -> {
                String html = engine.process(page, model);
                return isProcessed ? filled(html) : html;
            }));
        }
        verdicts.assertAgreement(100);
    }

    @Test
    void constraints() throws Exception {
        SpringValidatorAdapter validator = new SpringValidatorAdapter(application.getBean(Validator.class));
        MessageSource messages = application.getBean("messageSource", MessageSource.class);
        Verdicts verdicts = new Verdicts();
        for (int i = 0; i < FIELDS.size(); i++) {
            Object form = load("shop.Forms$Line" + (i + 2)).getConstructor().newInstance();
            DirectFieldBindingResult result = new DirectFieldBindingResult(form, "form");
            validator.validate(form, result);
            String message = messages.getMessage(result.getAllErrors().get(0), Locale.US);
            verdicts.add(FIELDS.get(i), errors("Forms.java", i + 2), thrownBy(() -> filled(message)));
        }
        verdicts.assertAgreement(8);
    }

    @Test
    void aDependencysCallsAreOnlyNotes() {
        assertThat(shop.check(new ClassPathEntry(KOTLIN.resolve("calls.jar"), "calls", false)))
                .filteredOn(finding -> finding.file().endsWith("Calls.kt"))
                .anyMatch(finding -> finding.rule() == Rule.MISSING_ARGUMENT)
                .noneMatch(Finding::isError);
    }

    @Test
    void theToolsKnowTheDialectsTagsAndMethods() {
        Set<String> elements = new CldrDialect(application.getBean(Cldr.class))
                .getProcessors("i18n").stream()
                        .filter(IElementProcessor.class::isInstance)
                        .map(processor -> ((IElementProcessor) processor).getMatchingElementName())
                        .filter(name -> name != null
                                && name.getMatchingElementName() != null
                                && "i18n".equals(name.getMatchingElementName().getPrefix()))
                        .map(name -> name.getMatchingElementName().getElementName())
                        .collect(Collectors.toSet());
        assertThat(Stream.concat(DialectNames.FORMAT_TAGS.stream(), DialectNames.PAGE_TAGS.stream()))
                .containsExactlyInAnyOrderElementsOf(elements);
        assertThat(DialectNames.methods())
                .containsExactlyInAnyOrderElementsOf(Stream.of(I18nExpressions.class.getMethods())
                        .map(Method::getName)
                        .collect(Collectors.toSet()));
    }

    @Test
    void theToolsKnowHowManyArgumentsEachMethodTakes() {
        List<Method> methods = List.of(I18nExpressions.class.getMethods());
        for (String name : DialectNames.methods()) {
            IntStream.rangeClosed(0, 6)
                    .forEach(count -> assertThat(DialectNames.takes(name, count))
                            .as("%s with %d", name, count)
                            .isEqualTo(methods.stream()
                                    .filter(method -> method.getName().equals(name))
                                    .anyMatch(method -> method.isVarArgs()
                                            ? count >= method.getParameterCount() - 1
                                            : count == method.getParameterCount())));
        }
    }

    private static Class<?> load(String name) throws ClassNotFoundException {
        return Class.forName(name, true, application.getClassLoader());
    }

    private static String filled(String text) {
        if (LEFT_OVER.matcher(text).find()) {
            throw new IllegalStateException("It prints " + text);
        }
        return text;
    }

    private static List<String> errors(String file, int line) {
        return findings.stream()
                .filter(finding -> finding.isError() && finding.file().endsWith(file) && finding.line() == line)
                .map(Finding::problem)
                .toList();
    }

    private static Optional<String> thrownBy(Callable<?> code) {
        try {
            code.call();
            return Optional.empty();
        } catch (Exception e) {
            return Optional.of(NestedExceptionUtils.getMostSpecificCause(e).toString());
        }
    }

    /** What check and the runtime make of each case. */
    private static final class Verdicts {

        private final List<String> disagreements = new ArrayList<>();
        private int failing;
        private int working;

        void add(String code, List<String> errors, Optional<String> failure) {
            failing += failure.isPresent() ? 1 : 0;
            working += failure.isPresent() ? 0 : 1;
            if (errors.isEmpty() == failure.isPresent()) {
                disagreements.add(code + "\n    "
                        + failure.map(cause -> "missed: " + cause).orElse("false: " + errors));
            }
        }

        void assertAgreement(int fewestOfEach) {
            assertThat(String.join("\n", disagreements)).isEmpty();
            assertThat(Math.min(failing, working)).isGreaterThanOrEqualTo(fewestOfEach);
        }
    }
}
