# For each cmdlet, a call in each of its modes, and the value that each parameter is changed to. Switches and enums need
# no value here. Files to read are made in $Inputs, and the calls write to $Outputs.
param([string] $Inputs, [string] $Outputs)

# Values of which one is enough to make a difference, as another may be what the call uses anyway.
function Select-Any([object[]] $Values) {
    @{ AnyOf = $Values }
}

# The call that tries -Force and -NoClobber on a writer.
function Get-OverwritingCall([hashtable] $Call, [string] $File = $Call.Path) {
    $Call + @{ Existing = $File; Force = $true }
}

$noise = New-NoiseConfig -Seed 1 -Wavelength 12 -Range -10, 10
$other = New-NoiseConfig -Seed 2 -Wavelength 9 -Range -10, 10
$fraction = New-NoiseConfig -Seed 3 -Wavelength 9 -Range 0, 1
$warped = $noise | Add-NoiseWarp 5
$grid = $noise | Get-NoiseGrid 17
$otherGrid = $other | Get-NoiseGrid 17
$seamless = $noise | Get-NoiseGrid 16 -Seamless
$sphere = $noise | Get-NoiseGrid 24 -Projection Equirectangular -Radius 30
$cube = $noise | Get-NoiseGrid 8 -Projection CubeMap -Radius 30
$globe = $noise | Get-NoiseGrid 16 -Projection Globe -Radius 30
$frames = $noise | Get-NoiseGrid 8 -Frames 3
$line = $noise | Get-NoiseGrid 24 -Origin 0
$image = $grid | ConvertTo-NoiseImage Terrain
$layers = @{ Color = 'Khaki' }, @{ Color = 'Green'; Height = 0, 10 }, @{ Color = 'Gray'; Slope = 35, 90 }

foreach ($extension in 'png', 'r16', 'raw', 'tif', 'exr', 'asc', 'pgm', 'csv', 'npy') {
    $grid | Export-Heightmap "$Inputs/map.$extension"
}

# The file ends with the last red sample, so zeros there make its channels differ.
$exrBytes = [IO.File]::ReadAllBytes("$Inputs/map.exr")
[Array]::Clear($exrBytes, $exrBytes.Length - 4, 4)
[IO.File]::WriteAllBytes("$Inputs/colour.exr", $exrBytes)

$otherGrid | Export-Heightmap "$Inputs/other.png"
$noise | Get-NoiseGrid 16 8 | Export-Heightmap "$Inputs/wide.r32"
$image | Export-NoiseImage "$Inputs/colour.png"
Set-Content "$Inputs/voids.csv" '1;2,5', '3;', '4;6'
Set-Content "$Inputs/numbered.csv" '0,1,2', '7.0,3.5,4.5'
Set-Content "$Inputs/column.csv" '1,25', '3,75'
$noise | Export-NoiseConfig "$Inputs/noise.json"
$other | Export-NoiseConfig "$Inputs/other.json"

# One build is sound. In the other, the files no longer come from the config in the manifest.
$noise | Export-HeightmapTile "$Inputs/sound" -TileSize 5 -Columns 1 -Rows 1
$noise | Export-HeightmapTile "$Inputs/stale" -TileSize 5 -Columns 1 -Rows 1
$staleManifest = "$Inputs/stale/tile.manifest.json"
(Get-Content $staleManifest -Raw) -replace '"seed": "1"', '"seed": "2"' | Set-Content $staleManifest
$noise | Export-HeightmapTile "$Inputs/broken" -TileSize 5 -Columns 1 -Rows 1
Remove-Item "$Inputs/broken/tile_x0_y0.png"

$null = New-Item "$Inputs/maps" -ItemType Directory
New-NoiseGrid -Values 0, 1, 0 -Width 3 | Export-Heightmap "$Inputs/maps/Perlin.txt"
$formula = 'OUTPUT = AddHeightMap(Perlin, 250, 40)'
$planet = @{
    BASE_DATA = @{ radius = 500 / [Math]::PI }
    TERRAIN_DATA = @{ terrainFormula = @($formula); textureFormula = @('OUTPUT = Add(3)') }
}
ConvertTo-Json $planet | Set-Content "$Inputs/planet.txt"
(ConvertTo-Json $planet) -replace '40\)', '80)' | Set-Content "$Inputs/other.txt"
$moon = Import-TerrainFormula "$Inputs/planet.txt" -HeightmapPath "$Inputs/maps"

$noiseChanges = @{
    Amplitude = 0.5; CellOrder = 2, 3; Channel = 1; Frequency = 0.037; Gain = 0.8; Interpolation = 'Linear'
    Jitter = 0.4; Lacunarity = 2.7; Lookup = $other; MinkowskiPower = Select-Any 3, 1; Octaves = 3; Offset = 0.4
    Period = 128
    Permutation = 255..0; PingPongStrength = 3.5; TablePower = 6; Threshold = 0.7; Wavelength = 41
    WeightedStrength = 0.6
}
$noiseModes = @(
    @{}
    @{ Octaves = 1 }
    @{ Fractal = 'RidgedMulti' }
    @{ Fractal = 'PingPong' }
    @{ Type = 'Cellular'; CellOutput = 'Difference' }
    @{ Type = 'Cellular'; Lookup = $fraction }
    @{ Type = 'Value' }
    @{ Type = 'White' }
    @{ Type = 'Spheres' }
    @{ Type = 'ImprovedPerlin'; Octaves = 2 }
    @{ Type = 'MaterialXPerlin'; Octaves = 2; Period = 400 }
)

@{
    # These are not meant to change a result. That a bad value is refused shows that they are read.
    NeverCount = 'Device', 'ThreadCount', 'Session', 'Confirm', 'Force', 'NoClobber'

    Common = @{
        Device = 'Nowhere'; ThreadCount = 0
        InputObject = $other; Config = $other; Seed = 7
        Width = 13; Height = 11; Depth = 2; Origin = 5.5, 7; Step = 1.7
        CellSize = 3; Range = -4, 6; Exaggeration = 7; Palette = 'Lava'
    }

    'New-NoiseConfig' = @{
        Calls = $noiseModes + @(
            @{ Preset = 'Mountains' }
            @{ Expression = { $x / 1000 } }
            @{ Basis = $warped; Octaves = 2 }
            @{ Pipe = $noise }
            @{ Pipe = $warped }
            @{ Pipe = $warped; Part = 3; Octaves = 2 }
            @{ Pipe = $noise | Get-NoiseGrid 40 -Step 10 -Origin -200, -200 }
        )
        Changes = $noiseChanges + @{ Basis = $other; Expression = { $y / 1000 }; Grid = $otherGrid; Part = 2 }
    }

    'Get-NoiseConfigPart' = @{
        Calls = @(@{ Pipe = $warped })
        Changes = @{ Number = 2 }
    }

    'Invoke-Fbm' = @{
        Calls = @($noiseModes.ForEach({ $_ + @{ X = 3.3, 170.4, -95.1, 431.2; Y = 41.7, -12.9, 260.5, 77.7 } })) + @(
            @{ Pipe = $warped; X = 3.3, 170.4; Y = 41.7; Z = 8.1 }
            @{ Pipe = [pscustomobject] @{ X = 30.3; Y = 41.7 } }
            @{ InputObject = [pscustomobject] @{ X = 30.3; Y = 41.7 } }
            @{ Point = 30.3, 41.7 }
        )
        Changes = $noiseChanges + @{
            X = 55.5; Y = 66.6; Z = 77.7; W = 88.8; Point = 71.5, 12.5
            InputObject = [pscustomobject] @{ X = 71.5; Y = 12.5 }
        }
    }

    'Add-NoiseModifier' = @{
        Calls = @(
            @{ Pipe = $noise; Abs = $true }
            @{ Pipe = $noise; Invert = $true }
            @{ Pipe = $noise; Clamp = -1, 1 }
            @{ Pipe = $noise; Curve = (-10, 0), (-2, 1), (3, 5), (10, 6) }
            @{ Pipe = $noise; Easing = 'EaseIn' }
            @{ Pipe = $noise; Exponent = 2 }
            @{ Pipe = $noise; Levels = 4 }
            @{ Pipe = $noise; Terrace = -10, 0, 10 }
            @{ Pipe = $noise; Remap = 0, 3 }
            @{ Pipe = $grid; Remap = 0, 3 }
            @{ Pipe = $noise; Derivative = 'X' }
            @{ Pipe = $noise; Slope = $true }
        )
        Changes = @{
            Clamp = -2, 0.5; Curve = (-10, 0), (-2, 3), (3, 4), (10, 6); Exponent = 3; From = -5, 5; Levels = 7
            Remap = 1, 9; Terrace = -10, 2, 10; Derivative = 'Y'
        }
    }

    'Add-NoiseTransform' = @{
        Calls = @{ Pipe = $noise; Scale = 3 }, @{ Pipe = $noise; Sphere = 30 }
        Changes = @{ Rotate = 30; Scale = 2; Sphere = 50; Translate = 3, 4 }
    }

    'Add-NoiseWarp' = @{
        Calls = @(
            @{ Pipe = $noise; Strength = 3 }
            @{ Pipe = $noise; Strength = 3; Octaves = 2 }
            @{ Pipe = $noise; By = $other, $fraction }
        )
        Changes = @{
            By = $fraction, $other; Frequency = 0.037; Gain = 0.8; Lacunarity = 2.7; Octaves = 3; Strength = 7
            Wavelength = 41
        }
    }

    'Join-Noise' = @{
        Calls = @(
            @{ Pipe = $noise; Operation = 'Add'; With = $other }
            @{ Pipe = $grid; Operation = 'SmoothMin'; With = $other }
            @{ Pipe = $noise; Operation = 'Blend'; With = $other; Control = $fraction }
            @{ Pipe = $noise; Operation = 'Select'; With = $other; Control = $fraction; Between = 0.5, 1 }
        )
        Changes = @{
            InputObject = $warped; With = 0.5; Between = 0, 0.45; Control = 0.9; Falloff = 0.2; Smoothness = 4
        }
    }

    'Get-NoiseGrid' = @{
        Calls = @(
            @{ Pipe = $noise; Width = 8; Frames = 2 }
            @{ Pipe = $noise; Width = 8; Origin = 0 }
            [enum]::GetNames([NoiseEngine.Projection]).ForEach({ @{ Pipe = $noise; Width = 8; Projection = $_ } })
        )
        Changes = @{ Frames = 3; Latitude = -20, 50; Longitude = 0, 90; Radius = 40; TimeStep = 2.5; View = 30, 40 }
    }

    'Get-NoiseRandom' = @{
        Calls = @{}, @{ Minimum = 1; Maximum = 1000 }
        Changes = @{ Count = 3; Minimum = -500; Maximum = 5000 }
    }

    'Get-NoiseDevice' = @{ Calls = @(@{ Id = 'Cpu' }); Changes = @{ Id = 'Cpu:Reference' } }

    'Measure-Noise' = @{
        Calls = @(@{ Width = 8; Device = 'Cpu'; Repeat = 1 })

        # These change only the timings, so they too are given what must be refused.
        Changes = @{ Repeat = 2; Origin = [double]::NaN; Step = 0; Config = $grid.Layers }
        NeverCount = 'Origin', 'Step', 'Config'
    }

    'New-NoiseGrid' = @{
        Calls = @(
            [enum]::GetNames([NoiseEngine.GridMethod]).ForEach({ @{ Method = $_; Width = 12 } })
            @{ Values = 1..12; Width = 4 }
            @{ Method = 'Hill'; Width = 12; Levels = 3 }
        )
        Changes = @{
            Count = 9; Cycles = 3; KernelSize = 5; Leak = 0.3; Levels = 5; Octaves = 3; Roughness = 0.8; Sigma = 1.2
            Values = 2..13
        }
    }

    'Edit-Heightmap' = @{
        Calls = @(
            @{ Pipe = $noise; Width = 12; Smooth = 'Gaussian' }
            @{ Pipe = $sphere; Smooth = 'Mean' }
            @{ Pipe = $cube; Smooth = 'Median' }
            @{ Pipe = $grid; Steps = 3 }
            @{ Pipe = $grid; Edge = 'Lower' }
            @{ Pipe = $sphere | Edit-Heightmap -Crop 0, 1, 24, 10; Edge = 'Lower' }
            @{ Pipe = $grid; SeaLevel = 0 }
            @{ Pipe = $grid; LandShare = 0.4 }
            @{ Pipe = $globe; Normalize = $true }
            @{ Pipe = $grid; Resize = 24 }
            @{ Pipe = $grid; Amplify = 2 }
            @{ Pipe = $grid; Crop = 1, 2, 5, 6 }
            @{ Pipe = $grid; Flip = 'Both' }
        )
        Changes = @{
            Crop = 2, 2, 4, 4; Distance = 6; Level = 2; Radius = 2; Resize = 9; Sigma = 2; Steps = 5; SeaLevel = 2
            Amplify = 4; LandShare = 0.7
        }
    }

    'Add-HeightmapFeature' = @{
        Calls = @(
            @{ Pipe = $noise; Width = 12; Feature = 'Hill' }
            @{ Pipe = $sphere; Feature = 'Crater' }
            [enum]::GetNames([NoiseEngine.FeatureKind]).ForEach({ @{ Pipe = $grid; Feature = $_ } })
        )
        Changes = @{ Falloff = 0.8; Height = 3; Position = 4, 5; Radius = 7 }
    }

    'Invoke-HeightmapErosion' = @{
        Calls = @(
            @{ Pipe = $noise; Width = 12 }
            @{ Pipe = $sphere }
            @{ Pipe = $grid; Method = 'Thermal' }
            @{ Pipe = $grid; Method = 'Thermal'; TalusAngle = 20 }
            @{ Pipe = $sphere; Method = 'Thermal'; TalusAngle = 10 }
            @{ Pipe = $noise; Method = 'Fluvial'; Width = 40 }
        )
        Changes = @{
            Deposition = 3; Iterations = 5; Reshape = 0.9; Strength = 2; TalusAngle = 5
            Hardness = 0.5; Mask = $fraction; Rain = 0.5; SeaLevel = 0
        }
    }

    'Add-HeightmapWater' = @{
        Calls = @(
            @{ Pipe = $noise; Width = 24 }
            @{ Pipe = $sphere }
            @{ Pipe = $grid; Lakes = 'Drain' }
        )
        Changes = @{
            LakeArea = 0.5; Meander = 0; Rain = 0.5; RiverArea = 0.2; RiverDepth = 3; RiverWidth = 5; SeaLevel = 0
        }
    }

    'Get-HeightmapRiver' = @{
        Calls = @{ Pipe = $noise; Width = 24 }, @{ Pipe = $sphere | Add-HeightmapWater }
        Changes = @{ RiverArea = 0.2; SeaLevel = 0; Spacing = 0.5 }
    }

    'Get-HeightmapLayer' = @{
        Calls = @(
            @{ Pipe = $noise; Width = 12 }
            @{ Pipe = $grid; Measure = 'Aspect' }
            @{ Pipe = $sphere; Measure = 'Curvature' }
            @{ Pipe = $grid; Measure = 'Occlusion' }
            @{ Pipe = $cube; Measure = 'WaterDistance'; SeaLevel = 0 }
        )
        Changes = @{ Radius = 3; SeaLevel = -2 }
    }

    'Get-HeightmapScatter' = @{
        Calls = @(
            @{ Pipe = $noise; Width = 16; Spacing = 4 }
            @{ Pipe = $sphere; Spacing = 4 }
            @{ Pipe = $grid | Edit-Heightmap -SeaLevel -1; Spacing = 2 }
        )
        Changes = @{ Density = 0.3; HeightRange = 0, 10; ScaleRange = 2, 3; SlopeRange = 0, 15; Spacing = 3 }
    }

    'Measure-Heightmap' = @{
        Calls = @{ Pipe = $noise; Width = 12; Bins = 3 }, @{ Pipe = $sphere; Bins = 3 }
        Changes = @{ Bins = 5; Percentile = 10, 90 }
    }

    'Get-NoiseSpectrum' = @{
        Calls = @{ Pipe = $noise; Width = 16 }, @{ Pipe = $seamless }, @{ Pipe = $sphere }
        Changes = @{}
    }

    'ConvertTo-NoiseImage' = @{
        Calls = @(
            @{ Pipe = $noise; Width = 12 }
            @{ Pipe = $grid; Palette = 'Terrain'; Shade = $true }
            @{ Pipe = $grid; Palette = @{ -5 = 'Tan'; 5 = 'White' } }
            @{ Pipe = $globe; Shade = $true }
            @{ Pipe = $grid | Edit-Heightmap -SeaLevel 0; Palette = 'Terrain'; Shade = $true }
            @{ Pipe = $grid; Hsl = $true }
            @{ Pipe = $grid; NormalMap = $true }
            @{ Pipe = $grid; Curl = $true }
            @{ Pipe = $noise; Curl = $true; Width = 12 }
            @{ Pipe = $sphere; SlopeMap = $true }
            @{ Pipe = $grid; Layer = $layers }
            @{ Pipe = $grid; Layer = $layers; Splat = $true }
            @{ Pipe = $grid; Layer = $layers[0, 1] }
            @{ Pipe = $grid; Temperature = $noise; Moisture = $noise }
            @{ Red = $noise; Green = $warped; Blue = $noise; Width = 12 }
            @{ Pipe = $grid; Palette = 'Sky'; Alpha = $noise }
            @{ Pipe = $grid; View3D = $true; Width = 24 }
            @{ Pipe = $grid; View3D = $true; Width = 24; Layer = $layers }
            @{ Pipe = $moon; Planet = $true; Width = 24 }
            @{ Pipe = $noise; Planet = $true; Radius = 30; Width = 24 }
        )
        Changes = @{
            Red = $other; Green = $other; Blue = $other; Temperature = $other; Moisture = $other; Layer = $layers[1, 2]
            HueRange = -90, 90; SaturationRange = 0.1, 0.2; LightnessRange = 0.1, 0.2; LightAltitude = 20
            LightAzimuth = 100; Radius = 50; CameraAzimuth = 20; CameraAltitude = 60; Zoom = 3; LookAt = 2, 3
            Haze = 1; Alpha = $other; AlphaRange = 0, 0.1; BitDepth = Select-Any 8, 16
        }
    }

    'Join-NoiseImage' = @{
        Calls = @(
            @{ Pipe = $noise; Width = 12 }
            @{ Pipe = $grid; Shade = $true }
            @{ Pipe = $frames; Label = [scriptblock]::Create('$Index') }
            @{ Pipe = $frames; Animate = $true }
        )
        Changes = @{ Columns = 5; Label = [scriptblock]::Create('7') }
    }

    'Show-Noise' = @{
        Calls = @(
            @{ Pipe = $noise; Width = 12; Height = 6; Ascii = $true }
            @{ Pipe = $grid; Color = $true }
            @{ Pipe = $frames; Ascii = $true }
            @{ Pipe = $line; Width = 12; Height = 6; Ascii = $true }
            @{ Pipe = $line; Width = 12; Height = 6; Color = $true }
            @{ Pipe = $image; Color = $true }
            @{ Pipe = $image; Ascii = $true }
        )

        # A shell without a terminal draws in characters in any case.
        Skipped = 'Ascii'

        # Without a terminal it is refused. Explorer.Tests.ps1 gives it one.
        NeverCount = @('Interactive')
        Changes = @{ Ramp = ' .oO'; Slice = 1; Width = 7; Height = 3 }
    }

    'Export-Heightmap' = @{
        Calls = @(
            @{ Pipe = $noise; Width = 8; Path = "$Outputs/a.png" }
            @{ Pipe = $noise; Width = 33; Path = "$Outputs/a.raw"; Preset = 'Unity'; PassThru = $true }
            @{ Pipe = $noise; Width = 33; Path = "$Outputs/a.raw" }
            @{ Pipe = $line; Path = "$Outputs/a.txt" }
            foreach ($extension in 'r16', 'r32', 'tif', 'exr', 'asc', 'pgm', 'csv', 'npy') {
                @{ Pipe = $grid; Path = "$Outputs/a.$extension" }
            }
            Get-OverwritingCall @{ Pipe = $grid; Path = "$Outputs/a.png" }
        )
        Changes = @{ Path = "$Outputs/b.png"; LiteralPath = "$Outputs/b.png"; BitDepth = 8; Format = 'r8' }
    }

    'Export-HeightmapTile' = @{
        Calls = @(
            @{ Pipe = $noise; TileSize = 5; Columns = 2; Rows = 1; Path = "$Outputs/a" }
            @{ Pipe = $noise; TileSize = 5; Columns = 2; Rows = 1; Path = "$Outputs/a"; Format = 'r16'
            NormalMap = $true }
            @{ Pipe = $grid; TileSize = 9; Path = "$Outputs/a"; Format = 'tif' }
            @{ Pipe = $grid; TileSize = 17; Path = "$Outputs/a"; Mesh = 'glb' }
            @{ Pipe = $grid; TileSize = 17; Path = "$Outputs/a"; Mesh = 'stl' }
            @{ Pipe = $grid | Add-HeightmapWater; TileSize = 17; Path = "$Outputs/a"; Splat = $layers }
            Get-OverwritingCall @{ Pipe = $grid; TileSize = 17; Path = "$Outputs/a" } "$Outputs/a/tile_x0_y0.png"
        )
        Changes = @{
            Path = "$Outputs/b"; LiteralPath = "$Outputs/b"; BitDepth = 8; Format = 'pgm'; Columns = 3; Rows = 3
            Name = 'land'; Overlap = 0; Shard = '1/2'; TileSize = 3; Session = @()
            Layer = 'Wetness'; Splat = $layers[0, 2]
            Mesh = 'obj'; MaxError = 3; Skirt = 2; BaseLevel = -5000; Scatter = Select-Any @{ Spacing = 2 }
        }

        # A layout fits a grid either as it is or amplified, so turning this over is always refused.
        NeverCount = 'Amplify'
    }

    'Export-HeightmapMesh' = @{
        Calls = @(
            @{ Pipe = $noise; Width = 6; Path = "$Outputs/a.glb" }
            @{ Pipe = $grid; Path = "$Outputs/a.obj" }
            @{ Pipe = $grid; Path = "$Outputs/a.stl" }
            @{ Pipe = $sphere; Path = "$Outputs/a.stl" }
            @{ Pipe = $cube; Path = "$Outputs/a.glb" }
            Get-OverwritingCall @{ Pipe = $grid; Path = "$Outputs/a.glb" }
        )
        Changes = @{
            Path = "$Outputs/b.glb"; LiteralPath = "$Outputs/b.glb"; Base = 4; Format = Select-Any obj, stl
            HeightScale = 0.5
            MaxError = 3; Texture = $image; BaseLevel = -5000; PrintWidth = 120
        }
    }

    'Export-NoiseImage' = @{
        Calls = @(
            @{ Pipe = $noise; Width = 8; Path = "$Outputs/a.png" }
            ('png', 'jpg', 'webp', 'gif').ForEach({ @{ Pipe = $image; Path = "$Outputs/a.$_" } })
            ('png', 'gif').ForEach({ @{ Pipe = $frames; Path = "$Outputs/a.$_" } })
            Get-OverwritingCall @{ Pipe = $image; Path = "$Outputs/a.png" }
        )
        Changes = @{
            Path = "$Outputs/b.png"; LiteralPath = "$Outputs/b.png"; Format = 'bmp'; FrameRate = 5; Quality = 30
            BitDepth = 16
        }
    }

    'Export-NoiseCode' = @{
        Calls = @(
            @{ Pipe = $noise; Path = "$Outputs/a.cs" }
            @{ Pipe = $noise; Path = "$Outputs/a.h" }
            Get-OverwritingCall @{ Pipe = $noise; Path = "$Outputs/a.cs" }
        )
        Changes = @{ Path = "$Outputs/b.cs"; LiteralPath = "$Outputs/b.cs"; Name = 'Hills'; Dimensions = 3 }
    }

    'Export-NoiseConfig' = @{
        Calls = @(
            @{ Pipe = $noise; Path = "$Outputs/a.json" }
            Get-OverwritingCall @{ Pipe = $noise; Path = "$Outputs/a.json" }
        )
        Changes = @{ Path = "$Outputs/b.json"; LiteralPath = "$Outputs/b.json" }
    }

    'Import-Heightmap' = @{
        Calls = @(
            (Get-ChildItem "$Inputs/map.*", "$Inputs/colour.png", "$Inputs/voids.csv").ForEach({ @{ Path = "$_" } })
            @{ Path = "$Inputs/wide.r32"; Width = 16 }
            @{ Path = "$Inputs/wide.r32"; Width = 16; Projection = 'Equirectangular' }
            @{ Path = "$Inputs/map.raw"; Width = 17 }
            @{ Path = "$Inputs/colour.exr" }
            @{ Path = "$Inputs/numbered.csv" }
            @{ Path = "$Inputs/column.csv"; Delimiter = ';' }
        )
        Changes = @{
            Path = "$Inputs/other.png"; LiteralPath = "$Inputs/other.png"; BitDepth = 8
            DecimalSeparator = Select-Any ',', '.'
            ExrChannel = Select-Any 'G', 'Missing'
            Header = Select-Any $true, $false; NoHeader = Select-Any $true, $false
            Delimiter = Select-Any ',', ';'; Format = 'r8'; Width = 1; Height = 1; VoidValue = -3; Radius = 40
            NoData = 3
        }

        # It decides whether a file is refused, and changes no number of one that is read.
        NeverCount = 'DecimalSeparator'
    }

    'Import-NoiseConfig' = @{
        Calls = @(@{ Path = "$Inputs/noise.json" })
        Changes = @{ Path = "$Inputs/other.json"; LiteralPath = "$Inputs/other.json" }
    }

    'Import-TerrainFormula' = @{
        Calls = @{ Path = "$Inputs/planet.txt" }, @{ Formula = $formula; Radius = 500 / [Math]::PI }
        Changes = @{
            Path = "$Inputs/other.txt"; LiteralPath = "$Inputs/other.txt"; Formula = 'OUTPUT = Add(1)'; Radius = 100
            HeightmapPath = "$Inputs/maps"
        }
    }

    'Test-NoiseAsset' = @{
        Calls = @(@{ Path = "$Inputs/stale" })
        Changes = @{ Path = "$Inputs/broken"; LiteralPath = "$Inputs/broken" }
    }
}
