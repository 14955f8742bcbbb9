// Register numbers, shared by the shaders and their root signatures so that the two cannot drift apart.
#pragma once

#define FRAME_SLOT 0
#define DRAW_SLOT 1
#define INSTANCES_SLOT 0
#define SHADOW_MAP_SLOT 1
#define MATERIAL_SLOT 2
#define MATERIAL_TEXTURES 3

#define PASTE_(a, b) a##b
#define PASTE(a, b) PASTE_(a, b)
#define TEXT_(x) #x
#define TEXT(x) TEXT_(x)
