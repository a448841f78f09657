package org.implang.syntax;

import org.antlr.v4.runtime.CommonToken;
import org.antlr.v4.runtime.RuleContext;
import org.antlr.v4.runtime.Token;
import org.antlr.v4.runtime.TokenSource;
import org.antlr.v4.runtime.TokenStream;
import org.antlr.v4.runtime.misc.Interval;
import org.jspecify.annotations.Nullable;

/** Shows a {@link TokenList} to the parser, making token objects only as it asks for them. */
final class TokenCursor implements TokenStream {
  private final TokenList tokens;

  /** The parser asks again and again for the current token and the one before it. */
  private final @Nullable Token[] recent = new Token[2];

  private int index;

  TokenCursor(TokenList tokens) {
    this.tokens = tokens;
  }

  @Override
  public Token get(int at) {
    Token known = recent[at & 1];
    if (known != null && known.getTokenIndex() == at) {
      return known;
    }
    CommonToken token = new CommonToken(tokens.role(at).type());
    token.setTokenIndex(at);
    recent[at & 1] = token;
    return token;
  }

  @Override
  public Token LT(int ahead) {
    return get(ahead > 0 ? index + ahead - 1 : index + ahead);
  }

  @Override
  public int LA(int ahead) {
    return tokens.role(ahead > 0 ? index + ahead - 1 : index + ahead).type();
  }

  @Override
  public void consume() {
    index++;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public void seek(int at) {
    index = at;
  }

  @Override
  public int size() {
    return tokens.size();
  }

  @Override
  public int mark() {
    return -1;
  }

  @Override
  public void release(int marker) {}

  @Override
  public String getSourceName() {
    return tokens.source().name();
  }

  @Override
  public TokenSource getTokenSource() {
    throw new UnsupportedOperationException("the lexer has finished");
  }

  @Override
  public String getText() {
    return tokens.source().text();
  }

  @Override
  public String getText(Interval range) {
    return getText().substring(tokens.start(range.a), tokens.end(range.b));
  }

  @Override
  public String getText(RuleContext rule) {
    return getText(rule.getSourceInterval());
  }

  @Override
  public String getText(Token first, Token last) {
    return getText(Interval.of(first.getTokenIndex(), last.getTokenIndex()));
  }
}
