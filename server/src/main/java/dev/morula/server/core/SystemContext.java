package dev.morula.server.core;

import android.content.Context;
import dev.morula.protocol.InitClient;
import dev.morula.protocol.folder.DeviceFolder;
import dev.morula.protocol.folder.ImageFolder;

/**
 * What a service is given at its start.
 *
 * @param context the {@code android} package's Context
 * @param init servicemanager, properties and zygote
 */
public record SystemContext(
    Context context,
    Loop loop,
    LocalServices localServices,
    Commands commands,
    DeviceFolder folder,
    ImageFolder image,
    InitClient init) {}
