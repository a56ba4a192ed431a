package io.cldr4j.spring.internal.catalog;

import io.cldr4j.catalog.internal.CatalogFormat;
import java.io.FileNotFoundException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URL;
import java.net.URLConnection;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.util.StringUtils;

/**
 * A root of the class path that is a jar, or a folder in a jar or war.
 *
 * @param url the whole archive's, such as {@code jar:file:/shop.war!/}
 * @param prefix the root's place in it, such as {@code WEB-INF/classes/}
 */
record Archive(String url, String prefix) {

    /** Tomcat ends the name of a packed war with a star, a caret, or what this property says. */
    private static final Pattern IN_WAR = Pattern.compile("war:(.+?)(?:\\*|\\^|"
            + Pattern.quote(System.getProperty("org.apache.tomcat.util.buf.UriUtil.WAR_SEPARATOR", "*")) + ")/(.*)");

    /** The archive that a root's URL leads into; null for any other kind of URL. */
    static @Nullable Archive of(String root) {
        Matcher war = IN_WAR.matcher(root);
        String url = war.matches() ? "jar:" + war.group(1) + "!/" + war.group(2) : root;
        int end = url.lastIndexOf("!/") + 2;
        return url.startsWith("jar:") && end > 1
                ? new Archive(url.substring(0, end), StringUtils.uriDecode(url.substring(end), StandardCharsets.UTF_8))
                : null;
    }

    /** The paths, under the root, of the files that have a catalog's extension, ours or another tool's. */
    List<String> catalogFiles() throws IOException {
        List<String> files = new ArrayList<>();
        try (JarFile jar = connect()) {
            for (Enumeration<JarEntry> entries = jar.entries(); entries.hasMoreElements(); ) {
                String name = entries.nextElement().getName();
                if (!name.endsWith(".class")
                        && name.startsWith(prefix)
                        && (CatalogFormat.ofFile(name).isPresent() || CatalogFormat.isForeign(name))) {
                    files.add(name.substring(prefix.length()));
                }
            }
        }
        return files;
    }

    InputStream open(String file) throws IOException {
        JarFile jar = connect();
        try {
            JarEntry entry = jar.getJarEntry(prefix + file);
            if (entry == null) {
                throw new FileNotFoundException(url + " no longer has " + prefix + file);
            }
            return new FilterInputStream(jar.getInputStream(entry)) {
                @Override
                public void close() throws IOException {
                    try (jar) {
                        super.close();
                    }
                }
            };
        } catch (IOException | RuntimeException e) {
            jar.close();
            throw e;
        }
    }

    private JarFile connect() throws IOException {
        URLConnection connection = new URL(url).openConnection();
        // A cached archive is shared, so we could not close it, and it would outlive the application.
        connection.setUseCaches(false);
        if (connection instanceof JarURLConnection jar) {
            return jar.getJarFile();
        }
        throw new IOException("The handler of " + url + " gives no JarURLConnection");
    }
}
