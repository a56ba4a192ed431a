package io.cldr4j.translation.internal.source;

import io.cldr4j.catalog.internal.CatalogFormat;
import io.cldr4j.catalog.internal.CatalogName;
import io.cldr4j.catalog.internal.model.Catalog;
import io.cldr4j.translation.internal.source.CatalogResource.Origin;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The catalogs of all sources, and the files that are left out. Some names say too little by themselves, so they are
 * judged here by the files beside them.
 */
public record CatalogListing(List<CatalogResource> resources, List<CatalogWarning> unread) {

    public static CatalogListing of(List<CatalogSource> sources) throws IOException {
        List<CatalogResource> found = new ArrayList<>();
        List<CatalogWarning> unnamed = new ArrayList<>();
        for (CatalogSource source : sources) {
            found.addAll(source.list(unnamed::add));
        }
        return among(found, unnamed);
    }

    /** @param unnamed the files that the sources had no name for */
    public static CatalogListing among(List<CatalogResource> found, List<CatalogWarning> unnamed) {
        List<CatalogWarning> unread = new ArrayList<>(new LinkedHashSet<>(unnamed));
        // What one folder has no name for may be a bundle's file, or lie in another of the folders.
        Set<String> files = found.stream().map(CatalogResource::description).collect(Collectors.toSet());
        unread.removeIf(warning -> files.contains(warning.file()));
        CatalogListing listing = new CatalogListing(new ArrayList<>(), unread);
        for (CatalogResource resource : found) {
            listing.add(resource, found, files);
        }
        return listing;
    }

    /** The application's own catalogs. */
    public Set<String> ownFiles() {
        Set<String> own = new HashSet<>();
        resources.stream()
                .filter(resource -> resource.origin() != Origin.DEPENDENCY)
                .forEach(resource -> own.add(resource.description()));
        return own;
    }

    private void add(CatalogResource resource, List<CatalogResource> all, Set<String> files) {
        CatalogName name = resource.name();
        Locale locale = name.locale();
        String file = resource.description();
        if (name.format() == CatalogFormat.MO && files.contains(file.replaceFirst("\\.mo(]?)$", ".po$1"))) {
            // Editors save an MO beside each PO, and a merge or an edit by hand leaves it out of date.
            report(
                    resource,
                    new CatalogWarning(
                            CatalogWarning.Kind.COMPILED,
                            file,
                            0,
                            "The file is not read, because its PO file lies beside it",
                            "Remove it, unless another program needs it"));
        } else if (locale != null
                && resource.mayEndInWord()
                && !anyOwn(
                        all,
                        other -> locale.equals(other.locale()) || name.domain().equals(other.domain()))) {
            report(resource, endsInWord(file, name.domain(), locale));
            // Like a library's, it serves a locale that the application offers for another reason.
            resources.add(resource.from(Origin.DEPENDENCY));
        } else if (name.format() == CatalogFormat.YAML && locale == null && !isBundle(name, all)) {
            report(
                    resource,
                    UnreadName.warning(
                            file,
                            "its name has no locale, and no catalog translates the domain " + name.domain(),
                            "If it is a catalog, name it like " + name.domain()
                                    + ".de.yml; if not, move it out of the catalog folder"));
        } else {
            resources.add(resource);
        }
    }

    private static CatalogWarning endsInWord(String file, String domain, Locale locale) {
        String language = locale.getDisplayName(Locale.ENGLISH);
        String clearName = domain + '.' + locale.toLanguageTag() + file.substring(file.lastIndexOf('.'));
        return new CatalogWarning(
                CatalogWarning.Kind.NOT_READ,
                file,
                0,
                "The file adds no locale, because its name may end in a word, and no other catalog is for " + language,
                "If it is in " + language + ", name it " + clearName
                        + "; if not, add its locale to its name, or move it out of the catalog folder");
    }

    /** Most YAML files are settings. */
    private static boolean isBundle(CatalogName name, List<CatalogResource> all) {
        return name.domain().equals(Catalog.DEFAULT_DOMAIN)
                || all.stream()
                        .anyMatch(other -> other.name().locale() != null
                                && other.name().domain().equals(name.domain()));
    }

    private static boolean anyOwn(List<CatalogResource> all, Predicate<CatalogName> test) {
        return all.stream()
                .anyMatch(other ->
                        other.origin() != Origin.DEPENDENCY && test.test(other.name()) && !other.mayEndInWord());
    }

    private void report(CatalogResource resource, CatalogWarning warning) {
        if (resource.origin() != Origin.DEPENDENCY) {
            unread.add(warning);
        }
    }
}
