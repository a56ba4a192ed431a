package io.cldr4j.translation.internal.index;

import io.cldr4j.internal.BoundedCache;
import io.cldr4j.internal.Lazy;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** All catalogs as they were at one moment. A reload replaces the whole index. */
public final class CatalogIndex {

    /** A longer source text that no catalog has is compiled for each call, so that the cache stays small. */
    private static final int LONGEST_CACHED = 1_000;

    /** A compiled text can take 75 bytes a character, so fewer of those that are longer than this are kept. */
    private static final int SHORT = 120;

    private final Map<Scope, Map<String, IndexEntry>> entries;
    private final Map<String, IndexEntry> defaultScope;
    private final Set<String> templateDomains;
    private final CatalogLocales locales;
    private final Lazy<Boolean> hasKeys = new Lazy<>(this::findKeys);
    private final BoundedCache<String, UnlistedId> shortIds = new BoundedCache<>(2_048, this::examine);
    private final BoundedCache<String, UnlistedId> longIds = new BoundedCache<>(128, this::examine);
    private final AtomicLong nextReader = new AtomicLong(1);

    CatalogIndex(Map<Scope, Map<String, IndexEntry>> entries, Set<String> templateDomains, CatalogLocales locales) {
        this.entries = entries;
        this.defaultScope = entries.getOrDefault(Scope.DEFAULT, Map.of());
        this.templateDomains = templateDomains;
        this.locales = locales;
    }

    public CatalogLocales locales() {
        return locales;
    }

    public int size() {
        return entries.values().stream().mapToInt(Map::size).sum();
    }

    public boolean hasTemplate(String domain) {
        return templateDomains.contains(domain);
    }

    @SuppressWarnings("ReferenceEquality")
    public @Nullable IndexEntry find(Scope scope, String id) {
        Map<String, IndexEntry> table = scope == Scope.DEFAULT ? defaultScope : entries.get(scope);
        return table == null ? null : table.get(id);
    }

    public IdKind kindOf(IndexEntry entry) {
        IdKind kind = entry.kind;
        return kind != null ? kind : settleKind(entry);
    }

    /** An id that {@link #find} does not find, or a text that is not to be looked up. */
    public UnlistedId unlisted(String id) {
        if (id.length() <= SHORT) {
            return shortIds.get(id);
        }
        return id.length() <= LONGEST_CACHED ? longIds.get(id) : examine(id);
    }

    /** A bit for one reader to leave its marks with; 0, which marks nothing, for all but the first 64. */
    public long newReader() {
        return nextReader.getAndUpdate(bit -> bit << 1);
    }

    /**
     * The messages that each locale is to translate. A domain's source texts are listed by its template, and its keys by
     * the source language's catalog; without one, by all catalogs together.
     */
    public Map<Scope, List<IndexEntry>> toTranslate() {
        Set<String> withWordedKeys = new HashSet<>();
        entries.forEach((scope, table) -> {
            if (table.values().stream()
                    .anyMatch(entry ->
                            entry.own && entry.declared && !entry.knownByAlias && sourceWording(entry) != null)) {
                withWordedKeys.add(scope.domain());
            }
        });
        Map<Scope, List<IndexEntry>> messages = new HashMap<>();
        entries.forEach((scope, table) -> messages.put(
                scope,
                table.values().stream()
                        .filter(entry -> entry.own
                                && !entry.knownByAlias
                                && isToTranslate(entry, scope.domain(), withWordedKeys))
                        .toList()));
        return messages;
    }

    private boolean isToTranslate(IndexEntry entry, String domain, Set<String> withWordedKeys) {
        if (entry.listed || !entry.declared) {
            return entry.listed || !hasTemplate(domain);
        }
        String wording = sourceWording(entry);
        return wording == null ? !withWordedKeys.contains(domain) : !wording.isEmpty();
    }

    private IdKind settleKind(IndexEntry entry) {
        boolean key = isKeyByItself(entry) || (!entry.extracted && passesForKey(entry.id()));
        IdKind kind = key ? IdKind.KEY : IdKind.SOURCE_TEXT;
        entry.kind = kind;
        return kind;
    }

    private UnlistedId examine(String id) {
        return new UnlistedId(id, passesForKey(id) ? IdKind.KEY : IdKind.SOURCE_TEXT);
    }

    private boolean passesForKey(String id) {
        return IdKind.isDotted(id) && hasKeys.get();
    }

    private boolean findKeys() {
        return defaultScope.values().stream()
                .anyMatch(entry -> entry.own && !entry.knownByAlias && isKeyByItself(entry));
    }

    private boolean isKeyByItself(IndexEntry entry) {
        boolean declared = entry.declared || entry.in(IndexEntry.BASE) != null;
        String wording = sourceWording(entry);
        // Tools fill a source-language catalog with copies of the source texts.
        boolean worded = wording != null && (declared || !wording.equals(entry.id()));
        return IdKind.of(entry.id(), declared, worded, entry.extracted) == IdKind.KEY;
    }

    private @Nullable String sourceWording(IndexEntry entry) {
        Translation wording = entry.in(IndexEntry.BASE);
        wording = wording != null ? wording : entry.firstIn(locales.sourceChain());
        // Another region's catalog rewords no source text, but it may be the only one that words the keys.
        if (wording == null
                && IdKind.isDotted(entry.id())
                && locales.isInSourceLanguage(locales.settings().defaultLocale())) {
            wording = entry.firstIn(locales.defaultChain());
        }
        return wording == null ? null : wording.text();
    }
}
