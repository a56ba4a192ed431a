package io.cldr4j.translation.internal;

import io.cldr4j.catalog.CatalogException;
import io.cldr4j.internal.BoundedCache;
import io.cldr4j.internal.Quote;
import io.cldr4j.internal.locale.KnownLocales;
import io.cldr4j.internal.locale.LanguageCodes;
import io.cldr4j.translation.internal.index.CatalogIndex;
import io.cldr4j.translation.internal.index.IndexBuilder;
import io.cldr4j.translation.internal.render.ProblemLog;
import io.cldr4j.translation.internal.render.Renderer;
import io.cldr4j.translation.internal.source.CatalogListing;
import io.cldr4j.translation.internal.source.CatalogResource;
import io.cldr4j.translation.internal.source.CatalogWarning;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.System.Logger;
import java.lang.System.Logger.Level;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

/**
 * One backend's catalogs. Readers see the old ones or the new ones, never a mix, and a reload that fails changes
 * nothing.
 */
public final class Translations {

    private static final Logger LOG = System.getLogger("io.cldr4j.translation");

    /** An index with all that is kept about it, so that a reload replaces them together. */
    private record Edition(CatalogIndex index, ProblemLog problems, BoundedCache<Locale, Renderer> renderers) {}

    private final TranslationSettings settings;

    /** Negative if changes are not looked for. */
    private final long pollNanos;

    /** Not a monitor, which would pin a virtual thread while it reads files. */
    private final ReentrantLock lock = new ReentrantLock();

    private volatile Edition edition;

    /** The state of the files at the last attempt, good or bad, so that a broken edit is read once. */
    private List<String> lastRead;

    /** The application's files that the current catalogs were read from. */
    private Set<String> served = Set.of();

    private String lastFailure = "";

    private volatile long lastLook = System.nanoTime();

    /** @throws CatalogException or {@link UncheckedIOException} if a file of the application's own cannot be read */
    public Translations(TranslationSettings settings) {
        this.settings = settings;
        Duration interval = settings.pollInterval();
        this.pollNanos = interval == null ? -1 : TimeUnit.NANOSECONDS.convert(interval);
        CatalogListing listing = list(settings);
        this.lastRead = stateOf(listing);
        this.edition = load(listing);
    }

    public Renderer renderer(Locale locale) {
        return current().renderers.get(locale);
    }

    public CatalogIndex index() {
        return current().index;
    }

    public KnownLocales locales() {
        return index().locales().known();
    }

    /** The problems that were met since the catalogs were last loaded. */
    public ProblemLog problems() {
        return current().problems;
    }

    /** Reads the catalogs again, or throws as the constructor does and keeps the last good ones. */
    public void reload() {
        lock.lock();
        try {
            swap(list(settings));
        } finally {
            lock.unlock();
        }
    }

    /** Whether a request is to call {@link #reloadIfChanged} first. */
    public boolean reloadsOnEachRequest() {
        return settings.reload();
    }

    /** If changes are looked for, reads the catalogs again if a file was edited, added or removed. */
    public void reloadIfChanged() {
        if (pollNanos < 0) {
            return;
        }
        lastLook = System.nanoTime();
        lock.lock();
        try {
            CatalogListing listing = list(settings);
            if (!stateOf(listing).equals(lastRead)) {
                swap(listing);
            }
        } catch (CatalogException | UncheckedIOException e) {
            String cause = Quote.oneLine(String.valueOf(e.getMessage()));
            if (!cause.equals(lastFailure)) {
                LOG.log(Level.WARNING, () -> "Keeping the last good catalogs: " + cause);
            }
            lastFailure = cause;
        } finally {
            lock.unlock();
        }
    }

    private Edition current() {
        // While one thread looks, the others go on with what there is.
        if (pollNanos >= 0 && System.nanoTime() - lastLook > pollNanos && lock.tryLock()) {
            try {
                reloadIfChanged();
            } finally {
                lock.unlock();
            }
        }
        return edition;
    }

    private void swap(CatalogListing listing) {
        lastRead = stateOf(listing);
        edition = load(listing);
        lastFailure = "";
    }

    private Edition load(CatalogListing listing) {
        List<CatalogWarning> warnings = new ArrayList<>(settings.readMessages() ? listing.unread() : List.of());
        CatalogIndex index =
                IndexBuilder.build(listing.resources(), settings.locales(), settings.readMessages(), warnings::add);
        Set<String> good = listing.ownFiles();
        for (CatalogWarning warning : warnings) {
            // An optional file may be no catalog, but one that has been served is.
            if (warning.kind() == CatalogWarning.Kind.UNREADABLE
                    && good.remove(warning.file())
                    && served.contains(warning.file())) {
                throw new CatalogException(warning.file(), warning.line(), warning.problem());
            }
        }
        served = good;
        warnings.forEach(warning -> LOG.log(
                warning.kind() == CatalogWarning.Kind.COMPILED ? Level.INFO : Level.WARNING, warning::sentence));
        for (Locale locale : index.locales().known().unknown()) {
            reportUnknown(locale, settings);
        }
        ProblemLog problems = new ProblemLog(settings.listeners(), settings.strict());
        return new Edition(
                index,
                problems,
                new BoundedCache<>(
                        1_024,
                        locale -> new Renderer(
                                index, locale, settings.formats().of(locale), problems, settings.pseudoBrackets())));
    }

    private static void reportUnknown(Locale locale, TranslationSettings settings) {
        String found = "There is a catalog for " + locale;
        LanguageCodes.mistakeIn(locale)
                .ifPresentOrElse(
                        mistake -> LOG.log(Level.WARNING, found + ", but " + mistake),
                        () -> LOG.log(
                                Level.INFO,
                                () -> found + ", " + locale.getDisplayName(Locale.ENGLISH)
                                        + ", which CLDR lacks. It is served with the formats nearest to "
                                        + settings.formats().of(locale).locale()));
    }

    private static CatalogListing list(TranslationSettings settings) {
        try {
            return CatalogListing.of(settings.sources());
        } catch (IOException e) {
            throw new UncheckedIOException("A catalog location cannot be read: " + e, e);
        }
    }

    private static List<String> stateOf(CatalogListing listing) {
        List<String> state = new ArrayList<>();
        for (CatalogResource resource : listing.resources()) {
            state.add(resource.description());
            state.add(Long.toString(resource.version()));
        }
        listing.unread().forEach(warning -> state.add(warning.file()));
        return state;
    }
}
