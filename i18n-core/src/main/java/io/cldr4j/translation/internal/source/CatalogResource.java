package io.cldr4j.translation.internal.source;

import io.cldr4j.catalog.internal.CatalogMessages;
import io.cldr4j.catalog.internal.CatalogName;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * Messages that change together, such as one file's.
 *
 * @param description where they are, for errors; unique to the resource
 * @param version changes when they do
 * @param layer a later layer is searched only after all of an earlier one, its base bundle included; 0 for none
 * @param place null unless it is a file that may have been put beside another by mistake
 */
public record CatalogResource(
        CatalogName name,
        String description,
        Origin origin,
        long version,
        int layer,
        Messages messages,
        @Nullable Place place) {

    /**
     * Where a file lies.
     *
     * @param folder the catalog folder, or that of its bundle
     * @param path under the folder, with slashes
     */
    public record Place(String folder, String path) {}

    /** Who supplies a catalog. An earlier origin wins. */
    public enum Origin {
        DATA_DIR,
        APPLICATION,
        DEPENDENCY
    }

    /** Gives each message to the sink. */
    @FunctionalInterface
    public interface Messages {
        void readInto(CatalogMessages.Sink sink) throws IOException;
    }

    /** A file's bytes. */
    @FunctionalInterface
    public interface Content {
        InputStream open() throws IOException;
    }

    public CatalogResource(
            CatalogName name, String description, Origin origin, long version, int layer, Messages messages) {
        this(name, description, origin, version, layer, messages, null);
    }

    public static CatalogResource file(
            CatalogName name, String description, Origin origin, long version, Content content) {
        return file(name, description, origin, version, content, null, 0);
    }

    /** @param charset that of a {@code .properties} file, if it is configured */
    public static CatalogResource file(
            CatalogName name,
            String description,
            Origin origin,
            long version,
            Content content,
            @Nullable Charset charset,
            int layer) {
        return new CatalogResource(name, description, origin, version, layer, sink -> {
            try (InputStream in = content.open()) {
                CatalogMessages.read(name, description, in, charset, sink);
            }
        });
    }

    public CatalogResource at(String folder, String path) {
        return new CatalogResource(name, description, origin, version, layer, messages, new Place(folder, path));
    }

    CatalogResource from(Origin other) {
        return new CatalogResource(name, description, other, version, layer, messages, place);
    }

    /** As {@link CatalogName#isOptional} says. */
    public boolean isOptional() {
        return place != null && CatalogName.isOptional(place.path());
    }

    boolean mayEndInWord() {
        return place != null && CatalogName.mayEndInWord(place.path());
    }
}
