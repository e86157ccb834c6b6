package dev.kinegen.internal.input.source;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.jspecify.annotations.Nullable;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.CollectionStartEvent;
import org.yaml.snakeyaml.events.NodeEvent;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Jackson's YAML parser, made to keep scalars as text and to tell of their anchors and quotes. */
final class YamlTokens extends YAMLParser {
  private YamlTokens(IOContext context, Reader reader) {
    super(context, 0, 0, options(), null, reader);
  }

  static YAMLParser of(String text) throws IOException {
    return new Factory().createParser(new StringReader(text));
  }

  @Nullable String anchor() {
    return !isCurrentAlias() && _lastEvent instanceof NodeEvent node ? node.getAnchor() : null;
  }

  boolean isQuoted() {
    return _lastEvent instanceof ScalarEvent scalar && !scalar.isPlain();
  }

  /** Returns a scalar's own tag. The standard ones, such as {@code !!float}, say nothing. */
  String tag() {
    String tag = _lastEvent instanceof ScalarEvent scalar ? scalar.getTag() : null;
    return tag == null || tag.matches("!|tag:yaml.org,2002:(str|float|int|bool|null|merge)")
        ? ""
        : tag.replaceFirst("^!", "");
  }

  /** Returns a list's or a map's own tag. One such as {@code !Joint} only names a class. */
  String collectionTag() {
    String tag = _lastEvent instanceof CollectionStartEvent start ? start.getTag() : null;
    return tag != null && tag.matches("!([a-z]+|[A-Z]+|Deg\\w*|Rad\\w*)") ? tag.substring(1) : "";
  }

  @Override
  @SuppressWarnings("checkstyle:MethodName")
  protected JsonToken _decodeScalar(ScalarEvent scalar) {
    _textValue = scalar.getValue();
    return JsonToken.VALUE_STRING;
  }

  private static LoaderOptions options() {
    LoaderOptions options = new LoaderOptions();
    options.setCodePointLimit(Integer.MAX_VALUE); // the file's size is limited already
    return options;
  }

  private static final class Factory extends YAMLFactory {
    private static final long serialVersionUID = 1;

    @Override
    @SuppressWarnings("checkstyle:MethodName")
    protected YAMLParser _createParser(Reader reader, IOContext context) {
      return new YamlTokens(context, reader);
    }
  }
}
