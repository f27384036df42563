package org.graphmine.engine.security;

import io.netty.buffer.ByteBuf;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandler;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import io.netty.handler.codec.MessageToByteEncoder;
import java.util.List;
import org.apache.giraph.conf.GiraphConstants;
import org.apache.giraph.conf.ImmutableClassesGiraphConfiguration;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.Writable;
import org.apache.hadoop.io.WritableComparable;
import org.apache.zookeeper.ZooKeeper;
import org.jspecify.annotations.Nullable;

/**
 * A task's configuration, which brings the run's secret to Giraph's connections. Giraph has no
 * extension point for that, but it consults its configuration at the right moments. It is retired,
 * so those will not change.
 */
public final class AuthenticatedConfiguration
    extends ImmutableClassesGiraphConfiguration<WritableComparable<?>, Writable, Writable> {
  private final RunSecret secret;
  private final boolean sharedZooKeeper;

  AuthenticatedConfiguration(Configuration settings, RunSecret secret, boolean sharedZooKeeper) {
    super(settings);
    this.secret = secret;
    this.sharedZooKeeper = sharedZooKeeper;
  }

  /** The secret of the task that was given this configuration. */
  public static RunSecret secretOf(Configuration conf) {
    return ((AuthenticatedConfiguration) conf).secret;
  }

  /** Giraph reads this one option between connecting to ZooKeeper and its first request. */
  @Override
  public boolean getBoolean(String key, boolean fallback) {
    if (key.equals(GiraphConstants.DISABLE_GIRAPH_CLASS_RESOLVER.getKey())) {
      ZooKeeper client = JobNodes.logIn(secret);
      if (sharedZooKeeper) {
        JobNodes.makePrivate(client, this, secret);
      }
    }
    return super.getBoolean(key, fallback);
  }

  /** The handshake takes the place of {@code giraph.authenticate}, which would hang the job. */
  @Override
  public boolean authenticate() {
    return false;
  }

  /** Makes Giraph ask for a decoder and an encoder for each new connection, at both its ends. */
  @Override
  public boolean doCompression() {
    return true;
  }

  @Override
  public ByteToMessageDecoder getNettyCompressionDecoder() {
    return new HandshakeInstaller(secret, super.getNettyCompressionDecoder());
  }

  @Override
  public MessageToByteEncoder<?> getNettyCompressionEncoder() {
    MessageToByteEncoder<?> compression = super.getNettyCompressionEncoder();
    return compression == null ? new NoEncoder() : compression;
  }

  /** Puts the handshake first in a pipeline, and gives way to the user's decompression, if any. */
  private static final class HandshakeInstaller extends ByteToMessageDecoder {
    private final RunSecret secret;
    private final @Nullable ChannelHandler decompression;

    HandshakeInstaller(RunSecret secret, @Nullable ChannelHandler decompression) {
      this.secret = secret;
      this.decompression = decompression;
    }

    @Override
    public void handlerAdded(ChannelHandlerContext context) {
      Channel channel = context.channel();
      boolean accepted = channel.parent() != null;
      channel
          .pipeline()
          .addFirst(
              accepted ? new Handshake.Server(secret) : new Handshake.Client(secret, channel));
      if (decompression == null) {
        channel.pipeline().remove(this);
      } else {
        channel.pipeline().replace(this, context.name(), decompression);
      }
    }

    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
      throw new IllegalStateException("this handler leaves the pipeline before the first byte");
    }
  }

  /** Leaves the pipeline at once, so that no request is copied. */
  private static final class NoEncoder extends MessageToByteEncoder<ByteBuf> {
    NoEncoder() {
      super(ByteBuf.class);
    }

    @Override
    public void handlerAdded(ChannelHandlerContext context) {
      context.pipeline().remove(this);
    }

    @Override
    protected void encode(ChannelHandlerContext context, ByteBuf in, ByteBuf out) {
      out.writeBytes(in);
    }
  }
}
