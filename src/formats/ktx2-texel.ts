import * as ktx from 'ktx-parse';

export interface TexelFormat {
  readonly bits: 8 | 16 | 32;
  /** 1, 2 or 4. */
  readonly channels: number;
  readonly color: boolean;
}

/** The parts of a KTX2 header that say what a texel is: Vulkan's name for it, and the same spelt out. */
export function describeTexel(format: TexelFormat) {
  const { bits, channels, color } = format;
  const descriptor: ktx.KTX2DataFormatDescriptorBasicFormat = {
    ...ktx.createDefaultContainer().dataFormatDescriptor[0],
    colorModel: ktx.KHR_DF_MODEL_RGBSDA,
    colorPrimaries: color ? ktx.KHR_DF_PRIMARIES_BT709 : ktx.KHR_DF_PRIMARIES_UNSPECIFIED,
    transferFunction: color && bits === 8 ? ktx.KHR_DF_TRANSFER_SRGB : ktx.KHR_DF_TRANSFER_LINEAR,
    flags: ktx.KHR_DF_FLAG_ALPHA_STRAIGHT,
    bytesPlane: [(channels * bits) / 8, 0, 0, 0, 0, 0, 0, 0],
    samples: Array.from({ length: channels }, (_, channel) => describeSample(format, channel)),
  };
  return { vkFormat: vulkanFormat(format), typeSize: bits / 8, dataFormatDescriptor: [descriptor] };
}

function vulkanFormat({ bits, channels, color }: TexelFormat): ktx.VKFormat {
  if (color && bits === 8) return ktx.VK_FORMAT_R8G8B8A8_SRGB;
  const formats: Record<number, ktx.VKFormat[]> = {
    8: [ktx.VK_FORMAT_R8_UNORM, ktx.VK_FORMAT_R8G8_UNORM, ktx.VK_FORMAT_R8G8B8A8_UNORM],
    16: [ktx.VK_FORMAT_R16_SFLOAT, ktx.VK_FORMAT_R16G16_SFLOAT, ktx.VK_FORMAT_R16G16B16A16_SFLOAT],
    32: [ktx.VK_FORMAT_R32_SFLOAT, ktx.VK_FORMAT_R32G32_SFLOAT, ktx.VK_FORMAT_R32G32B32A32_SFLOAT],
  };
  return formats[bits][Math.log2(channels)];
}

function describeSample({ bits, color }: TexelFormat, channel: number): ktx.KTX2BasicFormatSample {
  const alpha = channel === 3;
  const id = alpha ? ktx.KHR_DF_CHANNEL_RGBSDA_ALPHA : channel;
  const place = { bitOffset: channel * bits, bitLength: bits - 1, samplePosition: [0, 0, 0, 0] };
  if (bits === 8) {
    const linear = color && alpha ? ktx.KHR_DF_SAMPLE_DATATYPE_LINEAR : 0;
    return { ...place, channelType: id | linear, sampleLower: 0, sampleUpper: 255 };
  }
  // Floats of either size state their nominal range, −1 to 1, as the bits of 32-bit floats.
  const [sampleLower, sampleUpper] = new Int32Array(Float32Array.of(-1, 1).buffer);
  const channelType = id | ktx.KHR_DF_SAMPLE_DATATYPE_FLOAT | ktx.KHR_DF_SAMPLE_DATATYPE_SIGNED;
  return { ...place, channelType, sampleLower, sampleUpper };
}
