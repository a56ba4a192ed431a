package io.cldr4j.checks;

import static com.tngtech.archunit.core.domain.JavaClass.Predicates.resideInAPackage;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static com.tngtech.archunit.library.Architectures.layeredArchitecture;
import static com.tngtech.archunit.library.dependencies.SlicesRuleDefinition.slices;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.mapping;
import static java.util.stream.Collectors.toList;
import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.library.dependencies.SliceRule;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.NullMarked;
import org.junit.jupiter.api.Test;

class ArchitectureTest {

    /** Calls that read the JVM's default locale, charset or zone, in ArchUnit's spelling. */
    private static final Pattern READS_A_DEFAULT = Pattern.compile(String.join(
            "|",
            ".*\\.(Locale|ULocale|TimeZone)\\.getDefault\\(.*",
            ".*\\.(systemDefault|systemDefaultZone|defaultCharset)\\(\\)",
            "java\\.time\\.(Local|Zoned|Offset|Year|Month)\\w*\\.now\\(\\)",
            "java\\.lang\\.String\\.(toLowerCase|toUpperCase|getBytes)\\(\\)",
            "java\\.lang\\.String\\.(format\\(java\\.lang\\.String,.*|<init>\\(\\[B\\))",
            "java\\.io\\.File(Reader|Writer)\\.<init>\\([^,]*\\)",
            "java\\.io\\.(InputStreamReader|OutputStreamWriter)\\.<init>\\([^,]*\\)",
            // CurrencyMetaInfo has no locale.
            "(java\\.(text|util)|com\\.ibm\\.icu\\.\\w+)\\.(?!CurrencyMetaInfo)\\w+\\.get(?!NF)\\w*Instance\\(\\)",
            "org\\.springframework\\.context\\.i18n\\.LocaleContextHolder\\.get(Locale|TimeZone)\\(\\)"));

    /** An API package and the internal ones under it are one part: its facades call them, and they use its types. */
    @Test
    void packagesHaveNoCycles() {
        Set<String> apiPackages = Project.SHIPPED.stream()
                .filter(type -> !Project.isInternal(type))
                .map(JavaClass::getPackageName)
                .collect(toSet());
        SliceRule rule = slices().matching("io.(**)").should().beFreeOfCycles();
        for (String api : apiPackages) {
            rule = rule.ignoreDependency(resideInAPackage(api), resideInAPackage(api + ".internal.."));
        }
        rule.check(Project.SHIPPED);
    }

    @Test
    void aLookUpOnlyGoesDown() {
        layeredArchitecture()
                .consideringOnlyDependenciesInLayers()
                .layer("source")
                .definedBy("io.cldr4j.translation.internal.source..")
                .layer("index")
                .definedBy("io.cldr4j.translation.internal.index..")
                .layer("resolve")
                .definedBy("io.cldr4j.translation.internal.resolve..")
                .layer("render")
                .definedBy("io.cldr4j.translation.internal.render..")
                .whereLayer("source")
                .mayNotAccessAnyLayer()
                .whereLayer("index")
                .mayOnlyAccessLayers("source")
                .whereLayer("resolve")
                .mayOnlyAccessLayers("source", "index")
                .check(Project.SHIPPED);
    }

    @Test
    void noTwoClassesHaveOneName() {
        Map<String, List<String>> byName = Project.SHIPPED.stream()
                .filter(type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(groupingBy(JavaClass::getSimpleName, mapping(JavaClass::getName, toList())));

        assertThat(byName.values())
                .isNotEmpty()
                .filteredOn(names -> names.size() > 1)
                .isEmpty();
    }

    @Test
    void theCoreNeedsOnlyIcuAndJacksonsStreamingCore() {
        noClasses()
                .should()
                .dependOnClassesThat()
                .resideOutsideOfPackages(
                        "java..",
                        "javax.xml..",
                        "io.cldr4j..",
                        "com.ibm.icu..",
                        "tools.jackson.core..",
                        // Annotations, which need not be on the class path.
                        "com.fasterxml.jackson.annotation",
                        "org.jspecify..",
                        // Optional, and each kept in one place.
                        "org.yaml.snakeyaml..",
                        "javax.money..",
                        "org.joda.money..",
                        "")
                .check(Project.classesOf("i18n-core"));
    }

    @Test
    void anOptionalLibraryOfTheCoreIsKeptInOnePlace() {
        noClasses()
                .that()
                .haveNameNotMatching(".*\\.YamlInput(\\$.*)?")
                .should()
                .dependOnClassesThat()
                .resideInAPackage("org.yaml.snakeyaml..")
                .check(Project.classesOf("i18n-core"));
        noClasses()
                .that()
                .resideOutsideOfPackage("io.cldr4j.number.internal.money")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("javax.money..", "org.joda.money..")
                .check(Project.classesOf("i18n-core"));
    }

    @Test
    void onlyTheFacadesAndTheSpringLayerKnowTheCurrentLocale() {
        noClasses()
                .that()
                .resideOutsideOfPackages("io.cldr4j", "io.cldr4j.internal.backend")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.cldr4j", "io.cldr4j.internal.backend..")
                .check(Project.classesOf("i18n-core"));
    }

    @Test
    void nothingReadsTheJvmsDefaultsButTheFallbackForTheZone() {
        List<String> callers = Project.SHIPPED.stream()
                .flatMap(type -> type.getCodeUnitAccessesFromSelf().stream())
                .filter(call ->
                        READS_A_DEFAULT.matcher(call.getTarget().getFullName()).matches())
                .map(call -> call.getOriginOwner().getName() + " calls " + call.getName())
                .toList();

        assertThat(callers)
                .containsExactlyInAnyOrder(
                        "io.cldr4j.CldrBuilder calls systemDefault",
                        // Only to recognize, and discard, the JVM's locale when Spring passes it in.
                        "io.cldr4j.spring.scope.LocaleContextHolderAdapter calls getDefault",
                        "io.cldr4j.spring.validation.CldrMessageInterpolator calls getLocale");
    }

    @Test
    void everyPackageIsNullMarked() {
        assertThat(Project.SHIPPED.stream().map(JavaClass::getPackage).distinct())
                .filteredOn(each -> !each.isAnnotatedWith(NullMarked.class))
                .isEmpty();
    }

    @Test
    void theSampleUsesOnlyThePublicApi() {
        JavaClasses sample = Project.classesOf("sample-webapp");
        List<JavaAccess<?>> accesses = sample.stream()
                .flatMap(type -> type.getAccessesFromSelf().stream())
                .filter(access ->
                        Project.SHIPPED.contain(access.getTargetOwner().getName()))
                .toList();

        assertThat(accesses)
                .isNotEmpty()
                .allMatch(access -> Project.isApi(
                        Project.SHIPPED.get(access.getTargetOwner().getName())));
    }
}
