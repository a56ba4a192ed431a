package io.cldr4j.tools.internal.check.trial;

import io.cldr4j.internal.Quote;
import io.cldr4j.tools.internal.classpath.ClassPath;
import io.cldr4j.tools.internal.classpath.ClassPathEntry;
import io.cldr4j.tools.internal.classpath.FolderRoot;
import io.cldr4j.tools.internal.classpath.Root;
import io.cldr4j.tools.internal.extract.Sources;
import io.cldr4j.tools.internal.extract.bytecode.FormatDefinitions;
import io.cldr4j.tools.internal.extract.mark.Spelling;
import io.cldr4j.tools.internal.report.Rule;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.context.properties.bind.BindException;
import org.springframework.boot.context.properties.bind.Bindable;
import org.springframework.boot.context.properties.bind.Binder;
import org.springframework.boot.context.properties.source.ConfigurationPropertySources;
import org.springframework.boot.env.PropertiesPropertySourceLoader;
import org.springframework.boot.env.PropertySourceLoader;
import org.springframework.boot.env.YamlPropertySourceLoader;
import org.springframework.core.env.PropertySource;
import org.springframework.core.io.ByteArrayResource;
import org.yaml.snakeyaml.error.YAMLException;

/**
 * The named formats of an application: those in its configuration under any profile, and those that its classes or its
 * dependencies define. Each of these places is read only when a name is in none of the earlier ones.
 */
public final class FormatNames {

    private static final List<String> KINDS = List.of("number", "date", "time", "date-time", "interval", "relative");
    private static final Pattern CONFIGURATION =
            Pattern.compile("(?!(static|public|META-INF)/).*\\.(properties|ya?ml)");

    /** Settings that come from outside the build. */
    private static final Pattern OUTSIDE = Pattern.compile("(optional:)?(?!optional:|classpath\\*?:)\\w+:.*");

    private final @Nullable Sources sources;
    private final Map<String, Set<String>> byKind = new HashMap<>();
    private final Deque<Runnable> unread = new ArrayDeque<>();
    private boolean configurationKnown = true;
    private boolean classesKnown;

    /** @param sources null if the classes are not known */
    public FormatNames(@Nullable Path resources, @Nullable Sources sources) {
        this.sources = sources;
        if (resources != null && Files.isDirectory(resources)) {
            unread.add(() -> readConfiguration(new FolderRoot(new ClassPathEntry(resources, "", true))));
        }
        unread.add(() -> readClassPath(true));
        unread.add(() -> readClassPath(false));
    }

    /**
     * A fault if the application has no format of this name.
     *
     * @param kinds those that the name may be of, as in {@code cldr.formats.date-time}
     * @param builtIn the names that it may be a slip for
     */
    Optional<CallFault> check(String predicate, List<String> kinds, String name, List<String> builtIn) {
        while (!namesOf(kinds).contains(name) && !unread.isEmpty()) {
            unread.remove().run();
        }
        if (namesOf(kinds).contains(name)) {
            return Optional.empty();
        }
        boolean isSlip =
                builtIn.stream().anyMatch(known -> Spelling.slips(name, known) <= 1 && !name.startsWith(known));
        boolean certain = (configurationKnown && classesKnown) || isSlip;
        List<String> valid =
                Stream.concat(builtIn.stream(), namesOf(kinds).stream()).toList();
        String definition = "define it as cldr.formats." + kinds.get(0) + "." + name;
        return Optional.of(new CallFault(
                Rule.BAD_FORMAT,
                predicate + " " + Quote.of(name)
                        + (certain ? ", which does not exist" : ", which fails unless the application defines it"),
                Spelling.nearest(name, valid)
                        .map(meant -> "Write " + meant + ", or " + definition)
                        .orElse("Write one of " + String.join(", ", valid) + ", or " + definition),
                certain));
    }

    private Set<String> namesOf(List<String> kinds) {
        Set<String> names = new TreeSet<>();
        kinds.forEach(kind -> names.addAll(byKind.getOrDefault(kind, Set.of())));
        return names;
    }

    private void add(String kind, String name) {
        byKind.computeIfAbsent(kind.equals("dateTime") ? "date-time" : kind, key -> new HashSet<>())
                .add(name);
    }

    private void readClassPath(boolean applicationOnly) {
        if (sources == null) {
            return;
        }
        try (ClassPath classPath = sources.open()) {
            FormatDefinitions definitions = new FormatDefinitions(classPath, this::add);
            for (Root root : classPath.roots()) {
                if (root.isApplication() || !applicationOnly) {
                    readConfiguration(root);
                    root.names().stream()
                            .filter(file -> file.endsWith(".class"))
                            .forEach(file -> definitions.read(root, file));
                }
            }
            classesKnown = definitions.isComplete() && sources.excludes().isEmpty();
        }
    }

    private void readConfiguration(Root root) {
        for (String file : root.names()) {
            if (CONFIGURATION.matcher(file).matches() && !root.isHuge(file)) {
                String text = new String(root.read(file), StandardCharsets.ISO_8859_1);
                if (text.contains("cldr")
                        || (root.isApplication() && text.contains("spring") && text.contains("import"))) {
                    readFile(file, text);
                }
            }
        }
    }

    private void readFile(String file, String text) {
        PropertySourceLoader loader =
                file.endsWith(".properties") ? new PropertiesPropertySourceLoader() : new YamlPropertySourceLoader();
        // Until the build fills it in, a token such as @project.version@ at the start of a value is not YAML.
        byte[] bytes = text.replaceAll("@([\\w.-]+)@", "$1").getBytes(StandardCharsets.ISO_8859_1);
        try {
            for (PropertySource<?> document : loader.load(file, new ByteArrayResource(bytes) {
                @Override
                public String getFilename() {
                    return file;
                }
            })) {
                Binder binder = new Binder(ConfigurationPropertySources.from(document));
                for (String kind : KINDS) {
                    binder.bind("cldr.formats." + kind, Bindable.mapOf(String.class, Object.class))
                            .ifBound(formats -> formats.keySet().forEach(name -> add(kind, name)));
                }
                binder.bind("spring.config.import", Bindable.listOf(String.class))
                        .ifBound(imports ->
                                configurationKnown &= imports.stream().noneMatch(OUTSIDE.asMatchPredicate()));
            }
        } catch (IOException | YAMLException | BindException | IllegalArgumentException | IllegalStateException e) {
            // A build may yet make a valid file of it.
            configurationKnown &= !text.contains("formats");
        }
    }
}
