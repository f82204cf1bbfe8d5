<?xml version="1.0" encoding="utf-8"?>
<helpItems xmlns:maml="http://schemas.microsoft.com/maml/2004/10" xmlns:command="http://schemas.microsoft.com/maml/dev/command/2004/10" xmlns:dev="http://schemas.microsoft.com/maml/dev/2004/10" schema="maml" xmlns="http://msh">
  <command:command>
    <command:details>
      <command:name>Add-HeightmapFeature</command:name>
      <maml:description>
        <maml:para>Stamps a landform on a grid.</maml:para>
      </maml:description>
      <command:verb>Add</command:verb>
      <command:noun>HeightmapFeature</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The stamp is round on the ground. It carries on across edges that join, such as those of a seamless grid or the date line, and is cut at any other. The range widens if it must. A stamp that reaches no sample brings a warning.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Add-HeightmapFeature</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Type, Kind">
          <maml:name>Feature</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Hill</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Valley</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Mesa</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Hole</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dome</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Flat</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Volcano</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Crater</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">FeatureKind</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.FeatureKind</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Position</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Radius</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Falloff</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="BlendMode">
          <maml:name>Blend</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Add</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Subtract</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Multiply</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Min</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Max</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Replace</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">FeatureBlend</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.FeatureBlend</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="BlendMode">
        <maml:name>Blend</maml:name>
        <maml:description>
          <maml:para>How it meets the ground: Add by default, and Replace for Flat.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Add</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Subtract</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Multiply</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Min</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Max</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Replace</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.FeatureBlend</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.FeatureBlend</maml:name>
        </dev:type>
        <dev:defaultValue>Add</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Falloff</maml:name>
        <maml:description>
          <maml:para>The outer share of the radius over which it fades into the ground; 0.25 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>0.25</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="Type, Kind">
        <maml:name>Feature</maml:name>
        <maml:description>
          <maml:para>The landform.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Hill</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Valley</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Mesa</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Hole</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dome</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Flat</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Volcano</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Crater</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.FeatureKind</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.FeatureKind</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Height</maml:name>
        <maml:description>
          <maml:para>Its height or depth; half of the grid's range by default. For Flat, the level.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>Half of the range</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Grid, Config">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A grid or a config.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Origin</maml:name>
        <maml:description>
          <maml:para>The position of the first sample. The noise has as many dimensions as this has numbers.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0, 0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Position</maml:name>
        <maml:description>
          <maml:para>The column and row of its centre. By default it is the middle of the grid, or of the first face of a cube map.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>The middle</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Radius</maml:name>
        <maml:description>
          <maml:para>Its radius on the ground; a quarter of the shorter side by default. It counts the distance between columns, which on a map is taken nearest to the equator.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>A quarter of the shorter side</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The distance between samples: one number, or one for each axis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>For a config, the side of the square to sample; 256 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>256</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>See -InputObject.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseGrid</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>32-bit samples, with their range and layers.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Features and scatter](../features.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Raise a volcano ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Get-NoiseGrid 257
$map | Add-HeightmapFeature Volcano -Position 128, 100 -Radius 70 -Height 150 | Show-Noise</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Level a building site ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Get-NoiseGrid 257
$map | Add-HeightmapFeature Flat -Position 60, 60 -Radius 20 | Export-Heightmap site.png</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Add-HeightmapWater</command:name>
      <maml:description>
        <maml:para>Gives a terrain lakes and river beds, with layers that say where the water is.</maml:para>
      </maml:description>
      <command:verb>Add</command:verb>
      <command:noun>HeightmapWater</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Rain runs downhill to the sea or to the edge of the grid. Closed basins fill up as level lakes, or are cut open. Wherever enough land drains through a place, a river bed is cut, which widens and deepens downstream. The result is the ground under the water, with five layers. Water is the depth of the sea, the lakes and the rivers, so the surface is the height plus that. River and Lake are the fractions of each cell that those cover. Drainage is the area of land that drains through each sample, and Wetness is how moist the ground is, from 0 to 1.

The defaults go by the terrain's own area and relief, so they suit any heights and size. Add water last, after resizing and erosion. Water that the grid already has is replaced, and its other layers are kept.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Add-HeightmapWater</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Lakes</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Fill</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Drain</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">LakeMode</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.LakeMode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LakeArea</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RiverArea</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RiverWidth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RiverDepth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Meander</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Seed</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Rain</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SeaLevel</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CellSize</maml:name>
        <maml:description>
          <maml:para>The distance between samples. Give one number for square cells, or two: the distance between columns, and that between rows. By default the grid's own cells are used. On a sphere it is the size of the cell at the equator, or in the middle of a globe or of a cube's face. It sets the unit of the Drainage layer, and the shape of the cells that water crosses.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>The cells of the grid</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Grid, Config">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A grid or a config.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LakeArea</maml:name>
        <maml:description>
          <maml:para>The least size of a lake, as a share of the land from 0 to 1. A smaller basin silts up to level ground, so that a map is not speckled with puddles. At 0 every basin holds a lake. It cannot be given with -Lakes Drain.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>0.0002</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Lakes</maml:name>
        <maml:description>
          <maml:para>What becomes of closed basins. With Fill, each holds a level lake that spills at its lowest rim. With Drain, each is cut open by a gorge with sloping sides, so that none is left.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Fill</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Drain</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.LakeMode</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.LakeMode</maml:name>
        </dev:type>
        <dev:defaultValue>Fill</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Meander</maml:name>
        <maml:description>
          <maml:para>How far water strays from the steepest or shortest way, from 0 to 2. It matters on flats and even slopes, and hardly in valleys. At 0, rivers cross such ground in straight lines.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Origin</maml:name>
        <maml:description>
          <maml:para>The position of the first sample. The noise has as many dimensions as this has numbers.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0, 0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Rain</maml:name>
        <maml:description>
          <maml:para>How much water falls, from 0 up: a number, a config, a grid or an expression. Each cell's area counts that many times, so dry regions get fewer and smaller rivers. A config or an expression is sampled where the terrain was, and a grid of another size is stretched over it. Lakes fill whatever the rain.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RiverArea</maml:name>
        <maml:description>
          <maml:para>The share of the land that must drain through a place for a river to begin there, from 0.00001 to 1. A smaller share gives more rivers. It counts as at least 8 cells.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>0.001</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RiverDepth</maml:name>
        <maml:description>
          <maml:para>Multiplies the depth of every river, from 0 to 20. At 1, a river that drained all the land would be 0.9% of the land's relief deep. At 0 no bed is cut, and the layers still show the rivers.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RiverWidth</maml:name>
        <maml:description>
          <maml:para>Multiplies the width of every river, from 0.01 to 10. At 1, a river that drained all of a square map would be 1.4% of its side wide.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SeaLevel</maml:name>
        <maml:description>
          <maml:para>The height of the sea, which is also set on the result. Every sample at or below it is sea, and rivers end there. By default the grid's own sea level is used, if it has one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>The grid's sea level</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>The seed of the meanders: any whole number or text.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The distance between samples: one number, or one for each axis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>For a config, the side of the square to sample; 256 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>256</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>See -InputObject.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseGrid</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The ground, with the layers Water, River, Lake, Drainage and Wetness.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Lakes and rivers](../water.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Draw an island with its rivers ---------</maml:title>
        <maml:introduction />
        <dev:code>$land = New-NoiseConfig -Preset Islands -Seed isle | Get-NoiseGrid 257 | Edit-Heightmap -LandShare 0.4
$land | Add-HeightmapWater -RiverWidth 2 | ConvertTo-NoiseImage Terrain -Shade | Export-NoiseImage island.png</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Make a world that drains, and a mask of its moist ground ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig -Seed vale -Wavelength 120 | Get-NoiseGrid 257 | Add-HeightmapWater -Lakes Drain
($map | Measure-Heightmap).ClosedShare
$map.Layers.Wetness | Export-Heightmap wetness.png</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Add-NoiseModifier</command:name>
      <maml:description>
        <maml:para>Changes each value of a config or grid by one rule.</maml:para>
      </maml:description>
      <command:verb>Add</command:verb>
      <command:noun>NoiseModifier</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Give one rule for each call, and chain calls for more. A config gives a config and a grid gives a grid. Most numbers may also be a config or an expression in braces.

-Derivative and -Slope take only a config. For a grid, use Get-HeightmapLayer Slope, or make it a config first with New-NoiseConfig -KeepPosition.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Add-NoiseModifier</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Config, Grid">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Add-NoiseModifier</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Abs</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Config, Grid">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Add-NoiseModifier</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Invert</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Config, Grid">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Add-NoiseModifier</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Clamp</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Config, Grid">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Add-NoiseModifier</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exponent</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Config, Grid">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>From</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Add-NoiseModifier</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Curve</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[][]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[][]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Config, Grid">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Add-NoiseModifier</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Terrace</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Config, Grid">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Inverted</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Add-NoiseModifier</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Easing</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">EaseIn</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">EaseOut</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">EaseInOut</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">InEaseOut</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">EaseInWeak</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">EaseInStrong</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">NoiseEasing</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NoiseEasing</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Config, Grid">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>From</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Add-NoiseModifier</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Remap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Config, Grid">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>From</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Add-NoiseModifier</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Levels</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Config, Grid">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeNumbers</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>From</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Add-NoiseModifier</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Derivative</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Config, Grid">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Add-NoiseModifier</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Slope</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Config, Grid">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Abs</maml:name>
        <maml:description>
          <maml:para>Takes the absolute value.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Clamp</maml:name>
        <maml:description>
          <maml:para>Holds values between two ends.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Curve</maml:name>
        <maml:description>
          <maml:para>Pairs of input and output for a smooth curve to pass through.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[][]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[][]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Derivative</maml:name>
        <maml:description>
          <maml:para>Gives how fast a config changes along this axis, for each position unit. It is exact, and is itself a config. At a crease it is that of one side, and a jump does not count. Its range is infinite, so follow it with -Clamp before you write an integer file or use it as a setting that has limits.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Easing</maml:name>
        <maml:description>
          <maml:para>Bends the span by a curve.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">EaseIn</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">EaseOut</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">EaseInOut</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">InEaseOut</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">EaseInWeak</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">EaseInStrong</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.NoiseEasing</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseEasing</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exponent</maml:name>
        <maml:description>
          <maml:para>Raises each value's share of the span to a power.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>From</maml:name>
        <maml:description>
          <maml:para>The span: the input's range by default, or -1 to 1 if that is infinite.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>The range of the input</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Config, Grid">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A config or a grid.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Invert</maml:name>
        <maml:description>
          <maml:para>Negates.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Inverted</maml:name>
        <maml:description>
          <maml:para>Puts the level part of each terrace below its height.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Levels</maml:name>
        <maml:description>
          <maml:para>Turns the span into so many evenly spaced levels; a fraction of a level is dropped. For tile numbers, add -WholeNumbers: remapping the levels rounds, and can give 1.0000001 for 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Remap</maml:name>
        <maml:description>
          <maml:para>Maps the span onto two new ends.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Slope</maml:name>
        <maml:description>
          <maml:para>Gives the steepness of a config over x and y, from 0 to 90 degrees. The values are read as heights in position units, so scale the config to real heights first. On a sphere, where x and y are not the ground, use Get-HeightmapLayer Slope.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Terrace</maml:name>
        <maml:description>
          <maml:para>The heights of terraces.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeNumbers</maml:name>
        <maml:description>
          <maml:para>Gives the number of each level in place of its value: exactly 0 for the lowest, 1 for the next, and so on.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>See -InputObject.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A function of position.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseGrid</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>32-bit samples, with their range and layers.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Composition](../composition.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Cut terraces ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig Perlin | Add-NoiseModifier -Terrace -1, -0.3, 0.1, 0.4, 1 | Show-Noise</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Flatten the lowlands, and scale to metres ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig -Octaves 6 | Add-NoiseModifier -Exponent 3 | Add-NoiseModifier -Remap 0, 1200</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Find the steep ground of an endless world ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig Perlin -Wavelength 400 -Range 0, 300 | Add-NoiseModifier -Slope | Show-Noise -Origin 1e9, 0 -Step 8</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Add-NoiseTransform</command:name>
      <maml:description>
        <maml:para>Scales, rotates, translates and projects the position at which a config is sampled, in that order.</maml:para>
      </maml:description>
      <command:verb>Add</command:verb>
      <command:noun>NoiseTransform</command:noun>
    </command:details>
    <maml:description>
      <maml:para>A position gains any axis that it is turned or moved into. Each number may also be a config or an expression in braces.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Add-NoiseTransform</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">NoiseConfig</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NoiseConfig</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Scale</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Rotate</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Translate</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Radius">
          <maml:name>Sphere</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Config">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The config to change. A grid is read by sample number, and wraps where its edges join. To read it where it lies, pipe it to New-NoiseConfig -KeepPosition first.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.NoiseConfig</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Rotate</maml:name>
        <maml:description>
          <maml:para>Degrees: one angle, which turns x towards y, or three, about x, y and z.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Scale</maml:name>
        <maml:description>
          <maml:para>One factor, or one for each axis. Above 1 it makes features smaller.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="Radius">
        <maml:name>Sphere</maml:name>
        <maml:description>
          <maml:para>The radius of a sphere round the origin to project positions onto.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Translate</maml:name>
        <maml:description>
          <maml:para>One offset, or one for each axis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A function of position.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A function of position.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Composition](../composition.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Stretch ridges along a diagonal ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig -Fractal Ridged | Add-NoiseTransform -Rotate 30 | Add-NoiseTransform -Scale 1, 3 | Show-Noise</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Take a plane through 3D noise ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig Cellular -Wavelength 40 | Add-NoiseTransform -Translate 0, 0, 12.5 | Export-Heightmap slice.png</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Add-NoiseWarp</command:name>
      <maml:description>
        <maml:para>Displaces the position at which a config is sampled.</maml:para>
      </maml:description>
      <command:verb>Add</command:verb>
      <command:noun>NoiseWarp</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Each coordinate moves by its own copy of a noise, which bends coasts and ridges into natural shapes. The range stays the same.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Add-NoiseWarp</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Strength</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">NoiseConfig</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NoiseConfig</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Type</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Simplex</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Perlin</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Value</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Cellular</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">SuperSimplex</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Cubic</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Cell</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">White</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">ImprovedPerlin</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MaterialXPerlin</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MaterialXCell</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MaterialXWorley</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Checkerboard</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Spheres</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Cylinders</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">NoiseType</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NoiseType</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Seed</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Frequency</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Wavelength</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Octaves</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Lacunarity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Persistence">
          <maml:name>Gain</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Mode</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Independent</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Progressive</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">WarpMode</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.WarpMode</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>By</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>By</maml:name>
        <maml:description>
          <maml:para>In place of the noise, a config for each axis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Frequency</maml:name>
        <maml:description>
          <maml:para>One number, or one for each axis; 0.01 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0.01</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="Persistence">
        <maml:name>Gain</maml:name>
        <maml:description>
          <maml:para>Each octave's weight over that of the one before; 0.5 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>0.5</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Config">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The config to change. A grid is read by sample number, and wraps where its edges join. To read it where it lies, pipe it to New-NoiseConfig -KeepPosition first.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.NoiseConfig</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Lacunarity</maml:name>
        <maml:description>
          <maml:para>Each octave's frequency over that of the one before; 2 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>2</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Mode</maml:name>
        <maml:description>
          <maml:para>How the octaves combine; Independent by default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Independent</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Progressive</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.WarpMode</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.WarpMode</maml:name>
        </dev:type>
        <dev:defaultValue>Independent</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Octaves</maml:name>
        <maml:description>
          <maml:para>How many layers of ever finer noise displace, up to 32; 1 by default. A fraction fades the last one in, so 0.5 displaces half as far.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>Any whole number or text; 0 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Strength</maml:name>
        <maml:description>
          <maml:para>The most that each coordinate moves; with -By, what their values are multiplied by.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>1 with -By</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Type</maml:name>
        <maml:description>
          <maml:para>The noise that displaces; Simplex by default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Simplex</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Perlin</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Value</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Cellular</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">SuperSimplex</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Cubic</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Cell</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">White</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">ImprovedPerlin</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">MaterialXPerlin</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">MaterialXCell</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">MaterialXWorley</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Checkerboard</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Spheres</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Cylinders</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.NoiseType</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseType</maml:name>
        </dev:type>
        <dev:defaultValue>Simplex</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Wavelength</maml:name>
        <maml:description>
          <maml:para>Position units to a cell, in place of the frequency.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>100</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A function of position.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A function of position.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Composition](../composition.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Roughen a coast ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig -Preset Islands | Add-NoiseWarp -Strength 40 -Octaves 3 | Show-Noise</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Displace by noises of your own ---------</maml:title>
        <maml:introduction />
        <dev:code>$dx = New-NoiseConfig -Seed 1
$dy = New-NoiseConfig -Seed 2 -Wavelength 30
New-NoiseConfig Cylinders -Wavelength 20 | Add-NoiseWarp -Strength 15 -By $dx, $dy | Export-NoiseImage grain.png</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>ConvertTo-NoiseImage</command:name>
      <maml:description>
        <maml:para>Turns a grid or a config into an image: by a palette, as a normal, slope, flow or splat map, in layers, as biomes, or from three configs.</maml:para>
      </maml:description>
      <command:verb>ConvertTo</command:verb>
      <command:noun>NoiseImage</command:noun>
    </command:details>
    <maml:description>
      <maml:para>With no option the image is grey. Discs and globes keep their transparent rim, and the slices of a volume become frames. Slopes follow the grid's ground, so they are true on oblong cells, on maps in degrees and on spheres. The image has the seed of its input.

Shaded pictures and landscapes show the grid's water. Images of data never do: plain grey heights, normal, slope, flow and splat maps, and three channels.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>ConvertTo-NoiseImage</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Palette</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Shade</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoWater</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LightAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LightAltitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exaggeration</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>View3D</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CameraAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CameraAltitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Zoom</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LookAt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Haze</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>ConvertTo-NoiseImage</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SlopeMap</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Palette</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Shade</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoWater</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LightAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LightAltitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exaggeration</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>View3D</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CameraAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CameraAltitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Zoom</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LookAt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Haze</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>ConvertTo-NoiseImage</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Planet</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Palette</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Shade</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoWater</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LightAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LightAltitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exaggeration</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Radius</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>View3D</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CameraAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CameraAltitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Zoom</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LookAt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Haze</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>ConvertTo-NoiseImage</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Hsl</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Seed</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>HueRange</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SaturationRange</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LightnessRange</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Shade</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoWater</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LightAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LightAltitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exaggeration</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>View3D</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CameraAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CameraAltitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Zoom</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LookAt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Haze</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>ConvertTo-NoiseImage</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Red</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Green</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Blue</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Shade</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoWater</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LightAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LightAltitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exaggeration</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>View3D</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CameraAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CameraAltitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Zoom</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LookAt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Haze</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>ConvertTo-NoiseImage</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Style</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">OpenGL</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">DirectX</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">NormalStyle</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NormalStyle</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NormalMap</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Shade</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoWater</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LightAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LightAltitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exaggeration</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>View3D</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CameraAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CameraAltitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Zoom</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LookAt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Haze</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>ConvertTo-NoiseImage</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Style</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">OpenGL</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">DirectX</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">NormalStyle</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NormalStyle</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Curl</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Shade</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoWater</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LightAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LightAltitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exaggeration</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>View3D</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CameraAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CameraAltitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Zoom</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LookAt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Haze</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>ConvertTo-NoiseImage</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Layer</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Splat</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Shade</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoWater</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LightAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LightAltitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exaggeration</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>View3D</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CameraAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CameraAltitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Zoom</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LookAt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Haze</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>ConvertTo-NoiseImage</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Temperature</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Moisture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Shade</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoWater</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LightAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LightAltitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exaggeration</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>View3D</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CameraAzimuth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CameraAltitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Zoom</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LookAt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Haze</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Blue</maml:name>
        <maml:description>
          <maml:para>The config or grid that gives blue.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CameraAltitude</maml:name>
        <maml:description>
          <maml:para>How high the camera of a 3D view stands, from 1 to 90 degrees. Below 15 the horizon and the sky come into the picture, 20 to 40 shows the shape of the land best, and 90 looks straight down.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>25</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CameraAzimuth</maml:name>
        <maml:description>
          <maml:para>Where the camera of a 3D view stands, in degrees clockwise from the top of the map. At 180 it stands at the bottom edge and looks up the map, and at 90 it stands to the right. Step it from 0 to 360 to go once round the terrain.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>200</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CellSize</maml:name>
        <maml:description>
          <maml:para>The distance between samples, in the unit of the heights: one number, or one for each of x and y. It sets the slopes of shading, normal maps, slope maps, flow maps and layers. On a sphere it is the size of the cells at the equator, or in the middle of a globe or of a cube's face.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>The cell size of the grid</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Curl</maml:name>
        <maml:description>
          <maml:para>Makes a flow map, whose flow runs along the contours of the input and clockwise round its peaks. Red is the flow to the right, green is the flow up or down as -Style says, and no flow is 128, 128, 0. A config gives its exact derivatives, and a grid the differences between its samples. The fastest flow nearly fills a channel, unless -Exaggeration fixes the scale.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exaggeration</maml:name>
        <maml:description>
          <maml:para>Multiplies slopes, or the heights of a planet. In a flow map, a multiplied slope of 1 fills a channel. There the default is fitted to the fastest flow and -Verbose states it, so give one number to all the maps that must fit together.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>1, or 50 for heights within -1 to 1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Green</maml:name>
        <maml:description>
          <maml:para>The config or grid that gives green.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Haze</maml:name>
        <maml:description>
          <maml:para>How much distant ground fades into the sky in a 3D view. At 0 the air is clear, and at 1 the far side of the terrain is about half hidden.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>0.3</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Height</maml:name>
        <maml:description>
          <maml:para>For a config, the pixels down; the width by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>The width</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Hsl</maml:name>
        <maml:description>
          <maml:para>Colours round a hue that the seed picks.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>HueRange</maml:name>
        <maml:description>
          <maml:para>Degrees to add to the hue; -40 to 40 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>-40, 40</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Grid, Config">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A grid or a config.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Layer</maml:name>
        <maml:description>
          <maml:para>Materials, each covering those before: tables with Color or Texture, and Height, Slope, Mask and Falloff. Height and Slope take two numbers for a band, or four to fade in over the first pair and out over the second. The first layer covers everything.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LightAltitude</maml:name>
        <maml:description>
          <maml:para>How high the light stands, in degrees; 45 by default. Giving it turns -Shade on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>45</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LightAzimuth</maml:name>
        <maml:description>
          <maml:para>Where the light comes from, in degrees clockwise from the top, which is north on a cube map; 315 by default. Giving it turns -Shade on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>315</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LightnessRange</maml:name>
        <maml:description>
          <maml:para>Within 0 to 1; 0.15 to 0.85 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0.15, 0.85</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LookAt</maml:name>
        <maml:description>
          <maml:para>The column and row of the sample that lies in the middle of a 3D view, such as 300, 512. The camera turns round that place, and -Zoom closes in on it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>The middle of the grid</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Moisture</maml:name>
        <maml:description>
          <maml:para>For biomes, a config or grid of wetness.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Normalize</maml:name>
        <maml:description>
          <maml:para>Stretches the colours to the measured extremes. Normal maps, slope maps, layers and palettes with stops at heights have no use for it.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NormalMap</maml:name>
        <maml:description>
          <maml:para>Makes a normal map.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoWater</maml:name>
        <maml:description>
          <maml:para>Shows the bare ground. Without it, a grid's sea, lakes and rivers are drawn as level water in shaded pictures, and its lakes and rivers also in unshaded ones with the Terrain or Land palette or with biomes.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Origin</maml:name>
        <maml:description>
          <maml:para>The position of the first sample. The noise has as many dimensions as this has numbers.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0, 0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Palette</maml:name>
        <maml:description>
          <maml:para>A palette's name, a list of colours, or a table of values and colours; Gray by default. Terrain, Land and Ocean have their shore at the grid's sea level. Without one, Terrain has it in the middle of the range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
        <dev:defaultValue>Gray</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Planet</maml:name>
        <maml:description>
          <maml:para>Draws a one-dimensional config as the outline of a whole planet.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Radius</maml:name>
        <maml:description>
          <maml:para>The planet's radius. By default, that of the terrain formula in the config.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>That of the terrain formula</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Range</maml:name>
        <maml:description>
          <maml:para>The values at the ends of the palette; the input's range by default. It counts where -Normalize does.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>The range of the input</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Red</maml:name>
        <maml:description>
          <maml:para>The config or grid that gives red.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SaturationRange</maml:name>
        <maml:description>
          <maml:para>Within 0 to 1; 0.55 to 0.9 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0.55, 0.9</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>Picks the hue. By default it is the seed of the noise or generator that the input is or came from. A preset or composition has the hue of seed 0 unless you give this.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>That of the input</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Shade</maml:name>
        <maml:description>
          <maml:para>Lights the relief, and the ball of a globe. It also draws the grid's sea, lakes and rivers.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SlopeMap</maml:name>
        <maml:description>
          <maml:para>Colours by slope, from 0 to 90 degrees.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Splat</maml:name>
        <maml:description>
          <maml:para>Gives the shares of up to four layers as channels, in place of their colours.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The distance between samples: one number, or one for each axis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Style</maml:name>
        <maml:description>
          <maml:para>Which way green points in a normal map or a flow map: up the picture for OpenGL, which is the default, and down it for DirectX.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">OpenGL</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">DirectX</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.NormalStyle</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.NormalStyle</maml:name>
        </dev:type>
        <dev:defaultValue>OpenGL</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Temperature</maml:name>
        <maml:description>
          <maml:para>For biomes, a config or grid of warmth.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>View3D</maml:name>
        <maml:description>
          <maml:para>Draws the terrain in perspective, with sun, cast shadows, water and haze, in place of a map from above. The ground has the colours of -Palette, -Layer, -Hsl, -SlopeMap, the biomes or the three channels. Without any of those it has Terrain, or Land if the grid has no sea level and no heights on both sides of 0. The picture is 1280 x 720 unless -Width and -Height say otherwise, and a config is sampled at 513 x 513.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>For a config, the pixels across; 256 by default, or 1024 for a planet.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>256</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Zoom</maml:name>
        <maml:description>
          <maml:para>Magnifies a 3D view, from 0.1 to 100 times. At 1 all the land shows from every azimuth. From about 1.5 the land fills the picture and its edges fall outside. Use -LookAt to choose what stays in the middle.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>See -InputObject.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseImage</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>RGBA pixels, in one frame or several.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Images and meshes](../images.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Draw a shaded map ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Get-NoiseGrid 257
$map | ConvertTo-NoiseImage -Palette Terrain -Shade | Export-NoiseImage map.png</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Make a normal map for Unreal ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Get-NoiseGrid 257
$map | ConvertTo-NoiseImage -NormalMap DirectX | Export-NoiseImage normals.png</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Make a splat map of grass, rock and snow ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Get-NoiseGrid 257
$layers = @{}, @{ Slope = 40, 90 }, @{ Height = 130, 200 }
$map | ConvertTo-NoiseImage -Layer $layers -Splat | Export-NoiseImage splat.png</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Make an avatar from a name ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig -Seed ada -Octaves 2 | ConvertTo-NoiseImage -Hsl -Width 128 | Export-NoiseImage ada.png</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: Make a flow map that tiles ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig -Wavelength 64 -Octaves 2 -Period 256 | ConvertTo-NoiseImage -Curl | Export-NoiseImage flow.png</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 6: See eroded mountains in perspective, in evening light ---------</maml:title>
        <maml:introduction />
        <dev:code>$peaks = New-NoiseConfig -Preset Mountains | Invoke-HeightmapErosion Fluvial -Width 129 -Step 3
$peaks | ConvertTo-NoiseImage Land -View3D -Width 640 -LightAltitude 15 | Export-NoiseImage peaks.png</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Edit-Heightmap</command:name>
      <maml:description>
        <maml:para>Filters, reshapes or resizes a grid, by one rule.</maml:para>
      </maml:description>
      <command:verb>Edit</command:verb>
      <command:noun>Heightmap</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Give one rule for each call, and chain calls for more. Each edit follows the grid's ground: it carries on across edges that join, such as the date line and poles of a planet or the faces of a cube map, and leaves out what lies outside the rim of a disc or globe. The result keeps the grid's layers, seed and sea level.

A distance in samples counts the width of the grid's CellSize. It is the same length on the ground in every direction and at every latitude.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Edit-Heightmap</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Edit-Heightmap</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Smooth</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Gaussian</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Mean</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Median</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Conservative</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">SmoothingMethod</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.SmoothingMethod</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Radius</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Sigma</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Edit-Heightmap</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Steps</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Edit-Heightmap</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Edge</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Lower</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Raise</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">EdgeDirection</command:parameterValue>
          <dev:type>
            <maml:name>PSNoise.Commands.EdgeDirection</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Radial</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Distance</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Easing</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">EaseIn</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">EaseOut</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">EaseInOut</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">InEaseOut</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">EaseInWeak</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">EaseInStrong</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">NoiseEasing</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NoiseEasing</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Level</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Edit-Heightmap</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Edit-Heightmap</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>LandShare</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Edit-Heightmap</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Resize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Sampling</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Bilinear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bicubic</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Nearest</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">GridSampling</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.GridSampling</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Edit-Heightmap</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Amplify</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Edit-Heightmap</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Crop</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Edit-Heightmap</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Flip</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Horizontal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Vertical</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Both</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">FlipDirection</command:parameterValue>
          <dev:type>
            <maml:name>PSNoise.Commands.FlipDirection</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Edit-Heightmap</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SeaLevel</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Amplify</maml:name>
        <maml:description>
          <maml:para>Enlarges a finished terrain by this power of two, from 2 to 1024, and erodes new gullies into its slopes at each finer scale. An open axis of w samples gets (w - 1) x n + 1, and one that wraps gets w x n. The range, the coast, lakes and river courses stay where they are. It needs a plane, and refuses a curved surface.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Crop</maml:name>
        <maml:description>
          <maml:para>The column and row of the first sample to keep, and the width and height. A strip of the full width or height still wraps along that axis, if the grid did.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Distance</maml:name>
        <maml:description>
          <maml:para>How many samples in from the edge the change reaches. By default it goes half the way to the sample that is farthest in, which on a plane is a quarter of the shorter side.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>A quarter of the shorter side</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Easing</maml:name>
        <maml:description>
          <maml:para>The shape of the change; EaseInOut by default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Linear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">EaseIn</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">EaseOut</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">EaseInOut</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">InEaseOut</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">EaseInWeak</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">EaseInStrong</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.NoiseEasing</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseEasing</maml:name>
        </dev:type>
        <dev:defaultValue>EaseInOut</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Edge</maml:name>
        <maml:description>
          <maml:para>Lowers or raises the edges. On a plane those are all four sides. On any other ground they are the places where it ends, such as the rim of a disc or the top and bottom of a cylinder. A whole sphere has none, and is passed on with a warning.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Lower</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Raise</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">PSNoise.Commands.EdgeDirection</command:parameterValue>
        <dev:type>
          <maml:name>PSNoise.Commands.EdgeDirection</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Flip</maml:name>
        <maml:description>
          <maml:para>Mirrors the grid and its layers. A map of a sphere or a cube map becomes that of the mirrored planet.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Horizontal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Vertical</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Both</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">PSNoise.Commands.FlipDirection</command:parameterValue>
        <dev:type>
          <maml:name>PSNoise.Commands.FlipDirection</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Grid, Config">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A grid or a config.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>LandShare</maml:name>
        <maml:description>
          <maml:para>Sets the sea level so that this share of the area, from 0 to 1, lies above it. Without -Range it changes no sample. Samples of one height are all land or all sea, so on a map with large flats it takes the nearest share that it can, and warns if that is more than 0.01 off.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Level</maml:name>
        <maml:description>
          <maml:para>The height at the edge; an end of the range by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>An end of the range</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Normalize</maml:name>
        <maml:description>
          <maml:para>Stretches the measured extremes to the range. The sea level and the layers of heights are stretched with them. Of a disc or globe, only the inside is measured.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Origin</maml:name>
        <maml:description>
          <maml:para>The position of the first sample. The noise has as many dimensions as this has numbers.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0, 0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Radial</maml:name>
        <maml:description>
          <maml:para>Follows an ellipse, and not the sides. It needs ground that ends at four sides, and warns on any other.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Radius</maml:name>
        <maml:description>
          <maml:para>How many samples to each side count: 1 by default, or three sigmas.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>1, or three sigmas</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Range</maml:name>
        <maml:description>
          <maml:para>The lowest and highest height to stretch to. With -LandShare and a range that has 0 between its ends, sea and land are stretched apart so that the sea level is 0. To any other range they are stretched together, as by -Normalize.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>-1, 1 for -Normalize</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Resize</maml:name>
        <maml:description>
          <maml:para>The new width, and the new height if the shape is to change. The grid keeps its projection, joins and frames. A cube map and a circle have fixed shapes, so give them only the width.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Sampling</maml:name>
        <maml:description>
          <maml:para>How resizing reads between samples; Bicubic by default. A layer of ids always takes the nearest sample.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Bilinear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Bicubic</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Nearest</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.GridSampling</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.GridSampling</maml:name>
        </dev:type>
        <dev:defaultValue>Bicubic</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SeaLevel</maml:name>
        <maml:description>
          <maml:para>Sets the height of the sea, in the unit of the samples, and changes no sample. Every sample at or below it is sea. The grid carries it as SeaLevel, and later edits hand it on.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Sigma</maml:name>
        <maml:description>
          <maml:para>The width of a Gaussian, in samples: 1 by default, or a third of the radius.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>1, or a third of the radius</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Smooth</maml:name>
        <maml:description>
          <maml:para>Gaussian or Mean blurs the grid. Median or Conservative removes spikes and keeps cliffs. The window is a square on flat ground, and a circle on a sphere.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Gaussian</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Mean</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Median</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Conservative</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.SmoothingMethod</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.SmoothingMethod</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The distance between samples: one number, or one for each axis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Steps</maml:name>
        <maml:description>
          <maml:para>Makes so many level steps, each covering the same area.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>For a config, the side of the square to sample; 256 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>256</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>See -InputObject.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseGrid</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>32-bit samples, with their range and layers.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Terrain](../terrain.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Turn a map into an island ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Get-NoiseGrid 257
$map | Edit-Heightmap -Edge Lower -Radial | Show-Noise</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Smooth and resize for Unity ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Get-NoiseGrid 257
$map | Edit-Heightmap -Smooth Gaussian -Sigma 1.5 | Edit-Heightmap -Resize 513 | Export-Heightmap isle.raw -Preset Unity</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Smooth a planet and give it a sea ---------</maml:title>
        <maml:introduction />
        <dev:code>$planet = New-NoiseConfig -Seed 1 -Wavelength 60 -Range -10, 10 | Get-NoiseGrid 128 -Projection Equirectangular
$planet | Edit-Heightmap -Smooth Gaussian -Radius 3 | Edit-Heightmap -SeaLevel 0.5</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Make islands that cover 35% of the map ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig -Preset Islands -Seed isle | Get-NoiseGrid 257
$map | Edit-Heightmap -LandShare 0.35 -Range -80, 600 | ConvertTo-NoiseImage Terrain -Shade | Export-NoiseImage isles.png</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-Heightmap</command:name>
      <maml:description>
        <maml:para>Writes a grid, or streams a config, to a heightmap file.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>Heightmap</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The formats are png, r16, raw, r8, r32, tif, exr, asc, pgm, csv, npy and txt. Integer files are scaled by the range of the input, so separate exports fit together. A config is written in strips, so the file may be larger than memory.

A png, tif, exr or pgm file also records the ground for Import-Heightmap: the origin and step, the projection, the edges that join, the seed and the sea level.

A tif or asc file is tagged with the grid's `NoData`, so that other programs know its voids. Any other format warns if the grid has voids.

A map keeps its coordinate system in a tif file, or in a .prj file that is written beside an asc file.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-Heightmap</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Seamless</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">TerrainRgb</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Terrarium</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">HeightEncoding</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.HeightEncoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Preset</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Unity</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Unreal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Godot</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UnityToolbox</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">EnginePreset</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.EnginePreset</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BitDepth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ByteOrder</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">LittleEndian</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BigEndian</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">ByteOrder</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.ByteOrder</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FirstRow</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Top</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bottom</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">RowOrder</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.RowOrder</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-Heightmap</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Seamless</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">TerrainRgb</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Terrarium</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">HeightEncoding</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.HeightEncoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Preset</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Unity</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Unreal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Godot</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UnityToolbox</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">EnginePreset</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.EnginePreset</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BitDepth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ByteOrder</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">LittleEndian</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BigEndian</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">ByteOrder</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.ByteOrder</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FirstRow</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Top</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bottom</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">RowOrder</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.RowOrder</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BitDepth</maml:name>
        <maml:description>
          <maml:para>Bits to a sample, where the format has a choice.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>That of the format</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ByteOrder</maml:name>
        <maml:description>
          <maml:para>For raw files and TIFF; little-endian by default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">LittleEndian</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BigEndian</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.ByteOrder</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.ByteOrder</maml:name>
        </dev:type>
        <dev:defaultValue>That of the format</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CellSize</maml:name>
        <maml:description>
          <maml:para>The distance between samples on the ground: one number, or one for columns and one for rows. It goes into png, tif, exr, pgm and asc files, and into the importer's settings for a preset. An imported map keeps its north-western corner, and a curved surface gets the radius at which its cells are this wide.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>The cell size of the grid</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>Writes a png or tif whose colours are heights in metres, as web maps read them. TerrainRgb holds -10,000 to 1,667,721.5 in steps of 0.1, and Terrarium holds -32,768 to just under 32,768 in steps of 1/256. Each height is rounded to the nearest step, and one outside that span is clipped with a warning. The scale is fixed, so -Range and -Normalize have no effect, and it cannot go with -Preset.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">TerrainRgb</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Terrarium</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.HeightEncoding</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.HeightEncoding</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FirstRow</maml:name>
        <maml:description>
          <maml:para>For raw files; the top by default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Top</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Bottom</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.RowOrder</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.RowOrder</maml:name>
        </dev:type>
        <dev:defaultValue>Top</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file too.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format, where the extension does not say.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>From the extension</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Height</maml:name>
        <maml:description>
          <maml:para>For a config, the samples along y; the width by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>The width</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Grid, Config">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A grid or a config.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The file, with no character taken as a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="NoOverwrite">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Normalize</maml:name>
        <maml:description>
          <maml:para>Stretches the levels to the measured extremes.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Origin</maml:name>
        <maml:description>
          <maml:para>The position of the first sample. The noise has as many dimensions as this has numbers.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0, 0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives an object that describes the file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file. Wildcards must match exactly one; a script block names a file for each piped item.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Preset</maml:name>
        <maml:description>
          <maml:para>Sets the format and row order for Unity, Unreal or Godot, and checks the size. For one file, UnityToolbox is the same as Unity. Godot takes heights as metres, so it warns of a range such as 0 to 1.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Unity</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Unreal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Godot</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">UnityToolbox</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.EnginePreset</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.EnginePreset</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Range</maml:name>
        <maml:description>
          <maml:para>The values that the lowest and highest level stand for; the input's range by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>The range of the input</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seamless</maml:name>
        <maml:description>
          <maml:para>For a config, makes copies of the file tile.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The distance between samples: one number, or one for each axis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Says what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>For a config, the samples along x; 256 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>256</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>See -InputObject.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.Formats.HeightmapFile</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru, what was written.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Heightmap files](../files.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Write a 16-bit PNG ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig Perlin -Seed isle -Octaves 8 | Export-Heightmap isle.png -Width 2049</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Write for Unity, and see what to type into its importer ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Get-NoiseGrid 257
$map | Export-Heightmap isle.raw -Preset Unity -PassThru</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Write a file for each seed ---------</maml:title>
        <maml:introduction />
        <dev:code>1..3 | ForEach-Object { New-NoiseConfig -Seed $_ } | Export-Heightmap -Path { "map$($_.Seed).png" }</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Write an elevation tile for a web map ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig -Seed isle -Octaves 8 -Range 0, 800 | Export-Heightmap tile.png -Width 512 -Encoding TerrainRgb</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-HeightmapMesh</command:name>
      <maml:description>
        <maml:para>Writes a grid as a GLB, OBJ or STL mesh.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>HeightmapMesh</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The map of a whole sphere becomes a planet. GLB and OBJ have Y up, normals and UVs. STL has Z up, and is a watertight solid.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-HeightmapMesh</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxError</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>HeightScale</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Base</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BaseLevel</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PrintWidth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Texture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">NoiseImage</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NoiseImage</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Flat</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-HeightmapMesh</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxError</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>HeightScale</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Base</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BaseLevel</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PrintWidth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Texture</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">NoiseImage</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NoiseImage</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Flat</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Base</maml:name>
        <maml:description>
          <maml:para>For STL, the thickness under the lowest point; a fiftieth of the longer side by default. A planet has no base.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>A fiftieth of the longer side</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BaseLevel</maml:name>
        <maml:description>
          <maml:para>For STL, the height of the grid at which the floor lies, before any scaling. Meshes that are written with the same level and scale stand on one floor, so they fit side by side. It must be below the lowest ground, and takes the place of -Base. A planet has no floor.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CellSize</maml:name>
        <maml:description>
          <maml:para>The distance between samples: one number, or one for each of x and y. By default it is the grid's own, which is in metres for a map in degrees. A planet takes its size from its radius instead.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>The cell size of the grid</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Flat</maml:name>
        <maml:description>
          <maml:para>Lays any grid flat. Without it, the map of a whole sphere becomes a planet, and a part of one is refused. A cylinder, globe, disc or large map in degrees becomes a flat rectangle either way, but with a warning unless you give this.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file too.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format, where the extension does not say.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>From the extension</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Height</maml:name>
        <maml:description>
          <maml:para>For a config, the samples along y; the width by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>The width</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>HeightScale</maml:name>
        <maml:description>
          <maml:para>Multiplies the heights; 1 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Grid, Config">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A grid or a config.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The file, with no character taken as a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxError</maml:name>
        <maml:description>
          <maml:para>Uses few triangles, with no sample further than this above or below them.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="NoOverwrite">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Origin</maml:name>
        <maml:description>
          <maml:para>The position of the first sample. The noise has as many dimensions as this has numbers.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0, 0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives an object that describes the file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file. Wildcards must match exactly one; a script block names a file for each piped item.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PrintWidth</maml:name>
        <maml:description>
          <maml:para>Scales all three axes alike, after -CellSize and -HeightScale, so that the mesh is this wide along x. Programs for printing take the number as millimetres. -Base and -MaxError are then in millimetres too. The width of a planet includes its mountains.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The distance between samples: one number, or one for each axis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Texture</maml:name>
        <maml:description>
          <maml:para>For GLB, an image to lay over it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.NoiseImage</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseImage</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Says what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>For a config, the samples along x; 256 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>256</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>See -InputObject.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.Formats.MeshFile</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru, what was written.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Images and meshes](../images.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Write a light, textured mesh ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Get-NoiseGrid 257
$map | Export-HeightmapMesh isle.glb -MaxError 1 -Texture ($map | ConvertTo-NoiseImage Land) -PassThru</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Write a model to print ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Get-NoiseGrid 257
$map | Export-HeightmapMesh isle.stl -PrintWidth 120 -HeightScale 0.2 -Base 3</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Write a planet ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig -Preset Planet | Get-NoiseGrid 64 -Projection CubeMap | Export-HeightmapMesh planet.glb -HeightScale 8</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-HeightmapTile</command:name>
      <maml:description>
        <maml:para>Builds a folder of tiles with a manifest, or brings it up to date.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>HeightmapTile</command:noun>
    </command:details>
    <maml:description>
      <maml:para>All tiles have one height range, and the samples that they share are equal to the bit. A second run writes only what is missing, damaged or outdated. Check the result with Test-NoiseAsset.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-HeightmapTile</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TileSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Columns</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Rows</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Overlap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NormalMap</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Style</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">OpenGL</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">DirectX</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">NormalStyle</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NormalStyle</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exaggeration</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Amplify</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Layer</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Splat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Mesh</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxError</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Skirt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BaseLevel</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Scatter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Shard</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Session</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">PSSession[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.Runspaces.PSSession[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Preset</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Unity</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Unreal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Godot</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UnityToolbox</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">EnginePreset</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.EnginePreset</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BitDepth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ByteOrder</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">LittleEndian</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BigEndian</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">ByteOrder</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.ByteOrder</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FirstRow</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Top</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bottom</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">RowOrder</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.RowOrder</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-HeightmapTile</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TileSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Columns</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Rows</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Overlap</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NormalMap</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Style</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">OpenGL</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">DirectX</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">NormalStyle</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NormalStyle</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Exaggeration</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Amplify</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Layer</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Splat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Mesh</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MaxError</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Skirt</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BaseLevel</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Scatter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">IDictionary</command:parameterValue>
          <dev:type>
            <maml:name>System.Collections.IDictionary</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Shard</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Session</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">PSSession[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.Runspaces.PSSession[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Preset</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Unity</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Unreal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Godot</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UnityToolbox</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">EnginePreset</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.EnginePreset</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BitDepth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ByteOrder</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">LittleEndian</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BigEndian</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">ByteOrder</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.ByteOrder</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FirstRow</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Top</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bottom</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">RowOrder</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.RowOrder</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Amplify</maml:name>
        <maml:description>
          <maml:para>Enlarges a grid with eroded detail, tile by tile, to exactly the samples that Edit-Heightmap -Amplify gives. The factor is the power of two with which the grid fills the columns or rows that you give. If there is none, the error lists the layouts that fit. The grid is stored beside the manifest.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BaseLevel</maml:name>
        <maml:description>
          <maml:para>For STL meshes, the height at which the floor of every tile lies. It must be below the lowest ground. It needs -Mesh.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>A fiftieth of a tile's side under the range</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BitDepth</maml:name>
        <maml:description>
          <maml:para>Bits to a sample, where the format has a choice.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>That of the format</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ByteOrder</maml:name>
        <maml:description>
          <maml:para>For raw files and TIFF; little-endian by default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">LittleEndian</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BigEndian</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.ByteOrder</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.ByteOrder</maml:name>
        </dev:type>
        <dev:defaultValue>That of the format</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CellSize</maml:name>
        <maml:description>
          <maml:para>The distance between samples on the ground: one number, or one for columns and one for rows. It counts for tif and asc tiles, for normal maps, for the slopes in the rules of splat maps, for meshes and scatter, and for the importer's settings for a preset. An imported map keeps its north-western corner.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>The cell size of the grid</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Columns</maml:name>
        <maml:description>
          <maml:para>Tiles across. A config needs it; a grid has as many as cover it. With -Amplify, it sets the factor.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>As many as cover a grid</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Exaggeration</maml:name>
        <maml:description>
          <maml:para>Multiplies the heights for the normal maps, and for the slopes in the rules of splat maps.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>1, or 50 for heights within -1 to 1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FirstRow</maml:name>
        <maml:description>
          <maml:para>For raw files; the top by default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Top</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Bottom</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.RowOrder</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.RowOrder</maml:name>
        </dev:type>
        <dev:defaultValue>Top</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file too.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format of the tiles, as in Export-Heightmap.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>png, or that of the preset</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Grid, Config">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A grid or a config.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Layer</maml:name>
        <maml:description>
          <maml:para>Names of layers of the grid, such as Water or Wetness. Each tile gets a 16-bit grey PNG of each, as in tile_x0_y0_water.png. A layer has one scale in all tiles, which the manifest records.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The folder, with no character taken as a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MaxError</maml:name>
        <maml:description>
          <maml:para>Gives the meshes few triangles, with no sample further than this above or below them. Neighbours still have the same vertices along their edges. It needs -Mesh.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Mesh</maml:name>
        <maml:description>
          <maml:para>Adds a mesh to each tile in this format, which is glb, obj or stl, as in tile_x0_y0.glb. Each lies where its tile does, counted from the first sample of the map, so the files line up when they are loaded together. Neighbours have the same vertices and normals along their edges.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>Starts the name of every file, as in tile_x0_y0.png.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>tile</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="NoOverwrite">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a tile that is damaged or outdated.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Normalize</maml:name>
        <maml:description>
          <maml:para>Stretches the levels to the measured extremes.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NormalMap</maml:name>
        <maml:description>
          <maml:para>Adds a normal map to each tile, as tile_x0_y0_normal.png.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Origin</maml:name>
        <maml:description>
          <maml:para>The position of the first sample. The noise has as many dimensions as this has numbers.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0, 0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Overlap</maml:name>
        <maml:description>
          <maml:para>Samples that neighbours share.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives an object that describes the build.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The folder, which is created if need be.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Preset</maml:name>
        <maml:description>
          <maml:para>Sets the format and row order for Unity, Unreal or Godot, and checks the size. UnityToolbox is for the batch import of Unity's Terrain Toolbox: it writes the same files as Unity, but their names count rows from the bottom and pad numbers with zeros, as in tile_x00_y01.raw.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Unity</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Unreal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Godot</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">UnityToolbox</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.EnginePreset</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.EnginePreset</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Range</maml:name>
        <maml:description>
          <maml:para>The values that the lowest and highest level stand for; the input's range by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>The range of the input</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Rows</maml:name>
        <maml:description>
          <maml:para>Tiles down. For a config the default is Columns.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>The columns, for a config</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Scatter</maml:name>
        <maml:description>
          <maml:para>Adds places for trees and rocks to each tile, as in tile_x0_y0_scatter.csv. Give a table with any of the keys Spacing, Seed, HeightRange, SlopeRange, Density, IncludeWater, ScaleRange and CellSize, which mean what the parameters of Get-HeightmapScatter do. Spacing counts the samples of the tiles, which are the finer ones with -Amplify. The places keep their spacing across the borders of tiles, and are the same for any tile size, but they are not the places that Get-HeightmapScatter gives. The columns MeshX, MeshY and MeshZ say where each stands on the meshes of -Mesh.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Session</maml:name>
        <maml:description>
          <maml:para>Remoting sessions that compute the tiles. Each needs this version of PSNoise.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.Runspaces.PSSession[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.Runspaces.PSSession[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Shard</maml:name>
        <maml:description>
          <maml:para>Builds one share of the tiles, such as 2/8, counted from 1.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>1/1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Skirt</maml:name>
        <maml:description>
          <maml:para>For GLB and OBJ meshes, adds a wall that hangs this far down from each edge, in the unit of the heights. It hides the cracks that open when an engine draws neighbours at different levels of detail. It needs -Mesh.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Splat</maml:name>
        <maml:description>
          <maml:para>Any number of materials, each covering those before it: tables with Height, Slope, Mask and Falloff, as for ConvertTo-NoiseImage -Layer. Each tile gets their weights, which add up to 255, four to a file, as in tile_x0_y0_splat0.png. With the Unreal preset each has a grey file, as in tile_weight0_x0_y0.png.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Collections.IDictionary[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Collections.IDictionary[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The distance between samples: one number, or one for each axis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Style</maml:name>
        <maml:description>
          <maml:para>Which way green points in the normal maps. The default is DirectX for Unreal, and otherwise OpenGL.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">OpenGL</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">DirectX</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.NormalStyle</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.NormalStyle</maml:name>
        </dev:type>
        <dev:defaultValue>OpenGL, or DirectX for Unreal</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TileSize</maml:name>
        <maml:description>
          <maml:para>Samples on a side of each tile, the overlap included.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>1025</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Says what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>See -InputObject.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.Formats.TileBuild</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru, what was written.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Asset builds](../builds.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Build a world for Unity ---------</maml:title>
        <maml:introduction />
        <dev:code>$world = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200
$world | Export-HeightmapTile world -TileSize 257 -Columns 4 -Rows 2 -Preset Unity -PassThru</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Build one shard in a CI matrix ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Export-HeightmapTile world -TileSize 257 -Columns 8 -Shard 2/8</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Cut an eroded map ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Get-NoiseGrid 257
$map | Invoke-HeightmapErosion | Export-HeightmapTile eroded -TileSize 129 -NormalMap</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Add meshes and trees ---------</maml:title>
        <maml:introduction />
        <dev:code>$world = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200
$trees = @{ Spacing = 6; SlopeRange = 0, 30 }
$world | Export-HeightmapTile forest -TileSize 129 -Columns 2 -Mesh glb -MaxError 0.5 -Scatter $trees -PassThru</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: Amplify an island, with its water and splat maps ---------</maml:title>
        <maml:introduction />
        <dev:code>$island = New-NoiseConfig -Preset Islands -Wavelength 800 | Get-NoiseGrid 129 -Step 32 |
    Edit-Heightmap -LandShare 0.35 -Range -80, 600 |
    Add-HeightmapWater
$layers = @{}, @{ Slope = 35, 90 }, @{ Mask = $island.Layers.River }
$island | Export-HeightmapTile island -TileSize 129 -Columns 2 -Amplify -Layer Water -Splat $layers -PassThru</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-NoiseCode</command:name>
      <maml:description>
        <maml:para>Writes a config as source code, so that a game can compute the same noise.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>NoiseCode</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The extension of the path chooses the language: .cs for C#, .h for C and C++, and .glsl, .hlsl or .gdshaderinc for a shader. The file depends on nothing, and its first lines say how to call it. You may do with it what you like.

C# and C give the same bits as PSNoise, and can take another seed while the game runs. Shaders come close to those values, and keep the seed that the config has.

A grid is written as a table of its samples, so a large one is refused.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-NoiseCode</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">NoiseConfig</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NoiseConfig</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Dimensions</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-NoiseCode</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">NoiseConfig</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NoiseConfig</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Name</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Dimensions</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Dimensions</maml:name>
        <maml:description>
          <maml:para>How many coordinates the code takes, from 1 to 4. A noise in three dimensions is another noise than in two, so give as many as the -Origin of your grids has numbers.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>2</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file too.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Config">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The config to write. A grid is read by sample number, as New-NoiseConfig reads it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.NoiseConfig</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The file, with no character taken as a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="none">
        <maml:name>Name</maml:name>
        <maml:description>
          <maml:para>The name of the class or function: up to 64 ASCII letters, digits and single underscores, with a letter first and no underscore last. A name that the language reserves is refused, and C reserves every single word in lower case and every name in capitals. Each noise in a game needs its own, and a script block gives one for each piped item.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Noise</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="NoOverwrite">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives an object that describes the file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file, whose extension chooses the language. Wildcards must match exactly one; a script block names a file for each piped item.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Says what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A function of position.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A path or a name.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.Formats.CodeFile</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru, what was written.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [In your game](../in-your-game.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Write a class for Unity or Godot ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig -Preset Islands -Wavelength 800 | Export-NoiseCode World.cs -Name World
Get-Content World.cs -TotalCount 11</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Write a header with 3D noise for C or C++ ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig Perlin -Seed caves -Octaves 3 | Export-NoiseCode Caves.h -Name Caves -Dimensions 3 -PassThru</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Write several configs, each with a file and a name of its own ---------</maml:title>
        <maml:introduction />
        <dev:code>$configs = 'Hills', 'Forest' | ForEach-Object { New-NoiseConfig -Seed $_ }
$configs | Export-NoiseCode -Path { "$($_.Seed).cs" } -Name { "$($_.Seed)" }</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-NoiseConfig</command:name>
      <maml:description>
        <maml:para>Writes a config as readable JSON.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>NoiseConfig</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The file has a format version, may be edited, and reads back to the same samples.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-NoiseConfig</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">NoiseConfig</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NoiseConfig</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-NoiseConfig</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">NoiseConfig</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NoiseConfig</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file too.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Config">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>The config to store.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.NoiseConfig</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The file, with no character taken as a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="NoOverwrite">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives an object that describes the file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file. Wildcards must match exactly one; a script block names a file for each piped item.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Says what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A function of position.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.Formats.ConfigFile</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru, what was written.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Composition](../composition.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Keep a config in git ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Add-NoiseWarp 30 | Export-NoiseConfig world.json</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Start a file of your own from a preset ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig -Preset Canyons -Seed mesa | Export-NoiseConfig canyons.json
Get-Content canyons.json</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Export-NoiseImage</command:name>
      <maml:description>
        <maml:para>Writes an image, or a grid or config in grey.</maml:para>
      </maml:description>
      <command:verb>Export</command:verb>
      <command:noun>NoiseImage</command:noun>
    </command:details>
    <maml:description>
      <maml:para>An animation becomes a looping GIF, or numbered files. The formats are png, jpg, bmp, webp and gif. For heights, use Export-Heightmap, which keeps 16 or 32 bits.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Export-NoiseImage</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Quality</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FrameRate</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Export-NoiseImage</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Quality</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FrameRate</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoClobber</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Force</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WhatIf</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Confirm</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="cf">
        <maml:name>Confirm</maml:name>
        <maml:description>
          <maml:para>Asks before writing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Force</maml:name>
        <maml:description>
          <maml:para>Replaces a read-only file too.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format, where the extension does not say.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>From the extension</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FrameRate</maml:name>
        <maml:description>
          <maml:para>Frames a second in a GIF, from 0.1 to 50; 25 by default. A GIF counts in hundredths of a second, so the frames may differ in length to give this rate on average.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>25</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Height</maml:name>
        <maml:description>
          <maml:para>For a config, the samples along y; the width by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>The width</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Grid, Config">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>An image, a grid or a config.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The file, with no character taken as a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="NoOverwrite">
        <maml:name>NoClobber</maml:name>
        <maml:description>
          <maml:para>Refuses to replace a file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Origin</maml:name>
        <maml:description>
          <maml:para>The position of the first sample. The noise has as many dimensions as this has numbers.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0, 0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives an object that describes the file.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The file. Wildcards must match exactly one; a script block names a file for each piped item.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Quality</maml:name>
        <maml:description>
          <maml:para>From 1 to 100. JPEG has 90 by default; WebP is lossless unless this is given. The other formats have no use for it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>90 for JPEG</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The distance between samples: one number, or one for each axis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="wi">
        <maml:name>WhatIf</maml:name>
        <maml:description>
          <maml:para>Says what would be written, and writes nothing.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>For a config, the samples along x; 256 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>256</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>See -InputObject.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A path.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.Formats.ImageFile</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru, what was written.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Images and meshes](../images.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Save a texture that tiles ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig -Preset Marble | Get-NoiseGrid 512 -Seamless | Export-NoiseImage marble.png</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Save a looping animation ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig -Wavelength 60 | Get-NoiseGrid 128 -Frames 30 -TimeStep 4 -Loop |
    ConvertTo-NoiseImage Lava | Export-NoiseImage lava.gif -FrameRate 15</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-HeightmapLayer</command:name>
      <maml:description>
        <maml:para>Gives the slope, aspect, curvature, occlusion or distance to water of a terrain, as a grid.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>HeightmapLayer</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The result lies on the same ground as the terrain, and has no sea level. Use it as the mask of a texture or the density of scatter, or export it for an engine. Every measure carries on across edges that join, and follows the curve of a sphere. The layers that a grid already has, such as Flow or Water, are in its Layers property.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-HeightmapLayer</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Measure</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Slope</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Aspect</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Curvature</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Occlusion</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">WaterDistance</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">TerrainMeasure</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.TerrainMeasure</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Radius</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SeaLevel</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CellSize</maml:name>
        <maml:description>
          <maml:para>The distance between samples, in the unit of the heights. Give one number for square cells, or two: the distance between columns, and that between rows. By default the grid's own cells are used. On a sphere it is the size of the cell at the equator, or in the middle of a globe or of a cube's face, and only Slope and Aspect use a second number. Aspect depends on the shape of the cells alone.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>The cells of the grid</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Grid, Config">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A grid or a config.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Measure</maml:name>
        <maml:description>
          <maml:para>What to measure. Slope is the tilt, from 0 to 90 degrees. Aspect is the compass direction that the ground faces, with north at 0 degrees and east at 90; level ground has 0. Curvature is the slope that is lost over one unit of distance, and is positive on ridges and negative in valleys. Occlusion is the fraction of the sky that the terrain hides. WaterDistance is the level distance to the nearest sea, lake or river, in the unit of the cells.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Slope</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Aspect</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Curvature</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Occlusion</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">WaterDistance</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.TerrainMeasure</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.TerrainMeasure</maml:name>
        </dev:type>
        <dev:defaultValue>Slope</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Origin</maml:name>
        <maml:description>
          <maml:para>The position of the first sample. The noise has as many dimensions as this has numbers.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0, 0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Radius</maml:name>
        <maml:description>
          <maml:para>A distance in samples, of at least 1. Curvature is averaged over it, up to 1000, so a larger one shows larger hills and valleys; without it, each sample is compared with its nearest neighbours. Occlusion looks this far for the horizon; without it, over a sixteenth of the longer side of the grid, but at least 8 samples.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>None for Curvature; a sixteenth of the grid for Occlusion</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SeaLevel</maml:name>
        <maml:description>
          <maml:para>For WaterDistance, the height of the sea. Every sample at or below it counts as water, as do the lakes and rivers of Add-HeightmapWater. It is an error if there is no water at all.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>The sea level of the grid</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The distance between samples: one number, or one for each axis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>For a config, the side of the square to sample; 256 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>256</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>See -InputObject.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseGrid</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The measure of each sample.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Masks](../masks.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Export the slopes, from 0 to 90 degrees ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Get-NoiseGrid 257
$map | Get-HeightmapLayer Slope | Export-Heightmap slope.png</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Plant reeds within 12 units of the sea ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Get-NoiseGrid 257 | Edit-Heightmap -SeaLevel 90
$distance = $map | Get-HeightmapLayer WaterDistance
$map | Get-HeightmapScatter -Spacing 3 -Density { 1 - $distance / 12 } | Select-Object -First 5 X, Y</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-HeightmapRiver</command:name>
      <maml:description>
        <maml:para>Gives the rivers of a terrain as smooth lines, for an engine's splines.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>HeightmapRiver</command:noun>
    </command:details>
    <maml:description>
      <maml:para>There is one object for each reach, which runs from a source or a confluence to the next confluence or the mouth. It has an Id, the id of the reach Downstream (null at a mouth), its Strahler Order, its Length on the ground, and its Points. Each point has a column X and a row Y, the Height of the water's surface, the river's Width on the ground, whether it is InLake, and its position in world units. The points are evenly spaced and never rise, and reaches meet exactly.

On a grid from Add-HeightmapWater the lines lie in the beds that it cut. On any other grid they lie where it would cut them at its default settings. If the layers of water do not fit the heights or the sea level, it warns, and goes by the heights alone.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-HeightmapRiver</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Spacing</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>RiverArea</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SeaLevel</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CellSize</maml:name>
        <maml:description>
          <maml:para>The distance between samples. Give one number for square cells, or two: the distance between columns, and that between rows. By default the grid's own cells are used. On a sphere it is the size of the cell at the equator, or in the middle of a globe or of a cube's face. It sets the unit of the lengths and widths.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>The cells of the grid</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Grid, Config">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A grid or a config.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Origin</maml:name>
        <maml:description>
          <maml:para>The position of the first sample. The noise has as many dimensions as this has numbers.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0, 0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>RiverArea</maml:name>
        <maml:description>
          <maml:para>The share of the land that must drain through a place for a river to begin there, from 0.00001 to 1. By default rivers begin where their beds do, and at 0.001 on a grid without water. A larger share leaves out the small rivers.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>That of the beds, or 0.001</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SeaLevel</maml:name>
        <maml:description>
          <maml:para>The height of the sea, at which rivers end. By default the grid's own sea level is used, if it has one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>The grid's sea level</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Spacing</maml:name>
        <maml:description>
          <maml:para>About how far apart the points lie, in samples, from 0.25 up. Each reach is cut into equal parts, and has at least its two ends.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>2</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The distance between samples: one number, or one for each axis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>For a config, the side of the square to sample; 256 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>256</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>See -InputObject.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.RiverReach</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each reach, from the mouth of the largest river on.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Lakes and rivers](../water.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Write the rivers for an engine ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig -Seed vale -Wavelength 120 -Range 0, 80 | Get-NoiseGrid 257 | Add-HeightmapWater
$map | Get-HeightmapRiver -Spacing 4 | ConvertTo-Json | Set-Content rivers.json</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: List the longest reaches of the large rivers ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig -Seed vale -Wavelength 120 -Range 0, 80 | Get-NoiseGrid 257
$map | Get-HeightmapRiver -RiverArea 0.02 | Sort-Object Length -Descending | Select-Object -First 5</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-HeightmapScatter</command:name>
      <maml:description>
        <maml:para>Gives seeded places for trees and rocks, no two nearer than a spacing.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>HeightmapScatter</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Each place has a column and row, height, slope, normal, rotation and scale, and its position in world units. On a sphere or a map in degrees it also has a latitude and longitude. Places are even by area, and keep their spacing across edges that join. None lies in the sea, a lake or a river, unless you give -IncludeWater. A tighter limit only removes places; the rest stay where they were.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-HeightmapScatter</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Spacing</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Seed</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>HeightRange</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SlopeRange</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Density</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>IncludeWater</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ScaleRange</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CellSize</maml:name>
        <maml:description>
          <maml:para>The distance between samples, in the unit of the heights. Give one number for square cells, or two: the distance between columns, and that between rows. By default the grid's own cells are used. On a sphere it is the size of the cell at the equator, or in the middle of a globe or of a cube's face. It sets the slopes and, except on a sphere, how many rows a spacing spans.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>The cells of the grid</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Density</maml:name>
        <maml:description>
          <maml:para>The chance from 0 to 1 that a place is kept: a number, a config, a grid or an expression. A config or an expression is sampled where the grid was.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>HeightRange</maml:name>
        <maml:description>
          <maml:para>The lowest and highest ground to use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>IncludeWater</maml:name>
        <maml:description>
          <maml:para>Also gives places on the beds of the sea, lakes and rivers. Without it, a grid that has a sea level or a Water layer gets places on dry land only.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Grid, Config">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A grid or a config.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Origin</maml:name>
        <maml:description>
          <maml:para>The position of the first sample. The noise has as many dimensions as this has numbers.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0, 0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ScaleRange</maml:name>
        <maml:description>
          <maml:para>What the random scale lies within; 0.8 to 1.2 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0.8, 1.2</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>Any whole number or text; 0 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SlopeRange</maml:name>
        <maml:description>
          <maml:para>The gentlest and steepest ground to use, in degrees.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Spacing</maml:name>
        <maml:description>
          <maml:para>The least distance on the ground between two places; 8 by default. It counts the distance between columns, which on a map is taken nearest to the equator.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>8</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The distance between samples: one number, or one for each axis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>For a config, the side of the square to sample; 256 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>256</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>See -InputObject.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.Placement</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each place.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Features and scatter](../features.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Plant trees on gentle, high ground ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Get-NoiseGrid 257
$map | Get-HeightmapScatter -Spacing 6 -HeightRange 100, 150 -SlopeRange 0, 35 | Export-Csv trees.csv</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Gather rocks in patches ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Get-NoiseGrid 257
$patches = New-NoiseConfig -Seed rocks -Wavelength 40 -Range -1, 1.5
$map | Get-HeightmapScatter -Density $patches -ScaleRange 0.5, 2 | Select-Object -First 5 X, Y, Scale</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-NoiseDevice</command:name>
      <maml:description>
        <maml:para>Lists the devices that can compute noise here.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>NoiseDevice</command:noun>
    </command:details>
    <maml:description>
      <maml:para>It lists the CPU paths and any OpenCL devices. Those with BitExact give the same samples as every other. Flaws says what any other device gets wrong. PSNoise works around the flaws Denormals, Division and SquareRoot, so such a device still gives the same samples. The cmdlet warns if the processor has no fused multiply-add, which makes the CPU paths very slow.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-NoiseDevice</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Id</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="true" pipelineInput="false" position="0" aliases="none">
        <maml:name>Id</maml:name>
        <maml:description>
          <maml:para>Lists only the devices whose id matches.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>*</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseDevice</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each device.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Devices](../devices.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: List all devices ---------</maml:title>
        <maml:introduction />
        <dev:code>Get-NoiseDevice</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Pin a job to the fastest CPU path ---------</maml:title>
        <maml:introduction />
        <dev:code>$cpu = (Get-NoiseDevice Cpu*)[0]
New-NoiseConfig | Get-NoiseGrid 1024 -Device $cpu.Id</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-NoiseGrid</command:name>
      <maml:description>
        <maml:para>Samples a config along a line, on a plane or a curved surface, or through a volume or time.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>NoiseGrid</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Sample i of an axis lies at Origin + i * Step. Row 0 is the top. The noise is 2D, or 3D with a depth, or has as many dimensions as the origin has numbers.

A flat grid wraps along each axis across which the config repeats. A piped grid that lies on a sphere, cylinder or circle is projected anew: it keeps its layers, and also its radius, centre and frames unless you give others.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-NoiseGrid</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="InputObject">
          <maml:name>Config</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">NoiseConfig</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NoiseConfig</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Seamless</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Projection</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Plane</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Cylinder</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Equirectangular</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">EqualArea</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">CubeMap</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Globe</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Disc</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circle</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Projection</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.Projection</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Radius</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Latitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Longitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>View</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Frames</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TimeStep</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Loop</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="InputObject">
        <maml:name>Config</maml:name>
        <maml:description>
          <maml:para>The noise to sample, or a grid. A curved grid on a curved surface is read by direction. Any other is read by sample number, with sample i at position i; New-NoiseConfig -KeepPosition reads it where it lies.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.NoiseConfig</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
        <maml:name>Depth</maml:name>
        <maml:description>
          <maml:para>Samples along z, for a volume.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Frames</maml:name>
        <maml:description>
          <maml:para>The frames of an animation, which become the slices of the grid.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Height</maml:name>
        <maml:description>
          <maml:para>Samples along y; the width by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>The width</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Latitude</maml:name>
        <maml:description>
          <maml:para>The southern and northern edge of a map, in degrees.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>-90, 90</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Longitude</maml:name>
        <maml:description>
          <maml:para>The western and eastern edge of a map or cylinder, in degrees.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>-180, 180</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Loop</maml:name>
        <maml:description>
          <maml:para>Makes the last frame lead into the first.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Origin</maml:name>
        <maml:description>
          <maml:para>The position of the first sample. The noise has as many dimensions as this has numbers.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0, 0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Projection</maml:name>
        <maml:description>
          <maml:para>The surface to sample on; a plane by default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Plane</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Cylinder</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Equirectangular</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">EqualArea</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">CubeMap</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Globe</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Disc</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circle</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.Projection</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.Projection</maml:name>
        </dev:type>
        <dev:defaultValue>Plane</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Radius</maml:name>
        <maml:description>
          <maml:para>Of a sphere, cylinder or circle; 100 by default, or that of a curved grid that is piped in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>100</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seamless</maml:name>
        <maml:description>
          <maml:para>Gives the config the grid's extent as its period, so that copies of the grid tile.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The distance between samples: one number, or one for each axis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TimeStep</maml:name>
        <maml:description>
          <maml:para>The position units from one frame to the next; 1 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>View</maml:name>
        <maml:description>
          <maml:para>The latitude and longitude at the centre of a globe.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0, 0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>Samples along x.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>256</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A function of position.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseGrid</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>32-bit samples, with their range and layers.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Sampling](../sampling.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Sample a plane, and read from it ---------</maml:title>
        <maml:introduction />
        <dev:code>$grid = New-NoiseConfig -Seed isle | Get-NoiseGrid 512 256
$grid[10, 20], $grid.Minimum, $grid.Maximum</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Sample a chunk far from the origin ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig | Get-NoiseGrid 65 -Origin 1e9, -4096 -Step 0.5</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Map a planet ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig -Preset Planet | Get-NoiseGrid 512 -Projection Equirectangular | Show-Noise</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Show a finished map as a globe ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig -Preset Planet | Get-NoiseGrid 256 -Projection Equirectangular
$map | Get-NoiseGrid 128 -Projection Globe -View 50, 10 | Show-Noise</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-NoiseRandom</command:name>
      <maml:description>
        <maml:para>Gives seeded numbers, from the minimum up to but not reaching the maximum.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>NoiseRandom</command:noun>
    </command:details>
    <maml:description>
      <maml:para>As with Get-Random, whole bounds give whole numbers. Write a negative one in parentheses, such as (-5), as PowerShell otherwise passes it as text, which gives fractions and a warning. The same seed gives the same numbers on every machine and in every release.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-NoiseRandom</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Count</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Seed</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Minimum</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Maximum</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Count</maml:name>
        <maml:description>
          <maml:para>How many numbers; 1 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Maximum</maml:name>
        <maml:description>
          <maml:para>The bound that no number reaches.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>1.0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Minimum</maml:name>
        <maml:description>
          <maml:para>The lowest number that can come.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>Any whole number or text; 0 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>For fractional bounds.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>For whole bounds.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Int64</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>For whole bounds.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Noise](../noise.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Roll five dice ---------</maml:title>
        <maml:introduction />
        <dev:code>Get-NoiseRandom -Seed isle -Count 5 -Minimum 1 -Maximum 7</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Draw seeds for three islands ---------</maml:title>
        <maml:introduction />
        <dev:code>Get-NoiseRandom -Seed world -Count 3 -Minimum 0 -Maximum 1000000 | ForEach-Object { New-NoiseConfig -Preset Islands -Seed $_ }</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Get-NoiseSpectrum</command:name>
      <maml:description>
        <maml:para>Gives the Fourier power spectrum of a grid.</maml:para>
      </maml:description>
      <command:verb>Get</command:verb>
      <command:noun>NoiseSpectrum</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The result has the centred power as a grid, its radial average, the slope of that, and the anisotropy. The samples are taken as flat squares, so a sphere, a disc or oblong cells bring a warning.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Get-NoiseSpectrum</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoWindow</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Grid, Config">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A grid or a config.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoWindow</maml:name>
        <maml:description>
          <maml:para>Leaves the edges unfaded. Without it, they are faded along each axis that does not wrap. A seamless grid has no such axis, so there it brings a warning.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Origin</maml:name>
        <maml:description>
          <maml:para>The position of the first sample. The noise has as many dimensions as this has numbers.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0, 0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The distance between samples: one number, or one for each axis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>For a config, the side of the square to sample; 256 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>256</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>See -InputObject.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.Spectra.NoiseSpectrum</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The spectrum of one grid.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Analysis](../analysis.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Check the colour of a noise ---------</maml:title>
        <maml:introduction />
        <dev:code>(New-NoiseGrid BrownNoise | Get-NoiseSpectrum).Slope</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Look for a favoured direction ---------</maml:title>
        <maml:introduction />
        <dev:code>(New-NoiseConfig Value -Wavelength 8 -Octaves 1 | Get-NoiseSpectrum).Decibels | Show-Noise -Palette Inferno</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Import-Heightmap</command:name>
      <maml:description>
        <maml:para>Reads heightmap files, images and builds of tiles as grids.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>Heightmap</command:noun>
    </command:details>
    <maml:description>
      <maml:para>It reads all that Export-Heightmap writes, and also SRTM tiles, JPEG and BMP. Unsigned samples span the recorded range, or 0 to 1, but a map such as a GeoTIFF keeps its numbers. Voids are filled, with a warning.

A heightmap may be inside a zip or gzip archive, such as N46E007.hgt.zip, which is unpacked in memory. A zip must hold one heightmap, beside any sidecars, previews and notes. A bil, bip, bsq, flt, dem, dat or img file is read by the ESRI or ENVI .hdr file beside it. For a format that is not read, the error gives a command that converts it.

A png, tif, exr or pgm file from Export-Heightmap comes back on its ground: with its origin and step, its projection, the edges that join, its seed and its sea level. For any other file, -Seamless and -Projection say how the edges join. A map in degrees or Web Mercator has its cells in metres. A parameter that a file has no use for brings a warning.

A world file, a .prj file and an .aux.xml file beside the heightmap are read with it. They give its place on the map, its coordinate system, the number that marks a void, and a scale for its numbers.

A folder from Export-HeightmapTile, or its manifest, is joined into one grid, with the build's range, origin, step and cell size, and the layers that it has files for. Every tile must be there and unchanged. If the folder holds several builds, name the manifest of one.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-Heightmap</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Preset</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Unity</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Unreal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Godot</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UnityToolbox</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">EnginePreset</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.EnginePreset</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BitDepth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ByteOrder</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">LittleEndian</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BigEndian</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">ByteOrder</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.ByteOrder</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FirstRow</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Top</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bottom</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">RowOrder</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.RowOrder</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Channel</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Luminance</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Red</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Green</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Blue</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Alpha</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">ImageChannel</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.ImageChannel</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExrChannel</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">TerrainRgb</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Terrarium</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">HeightEncoding</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.HeightEncoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoData</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>VoidValue</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">char</command:parameterValue>
          <dev:type>
            <maml:name>System.Char</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Header</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoHeader</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DecimalSeparator</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">char</command:parameterValue>
          <dev:type>
            <maml:name>System.Char</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Seamless</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Projection</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Plane</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Cylinder</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Equirectangular</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">EqualArea</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">CubeMap</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Globe</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Disc</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circle</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Projection</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.Projection</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Radius</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-Heightmap</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Format</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Preset</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Unity</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Unreal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Godot</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">UnityToolbox</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">EnginePreset</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.EnginePreset</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>BitDepth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ByteOrder</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">LittleEndian</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BigEndian</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">ByteOrder</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.ByteOrder</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>FirstRow</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Top</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bottom</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">RowOrder</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.RowOrder</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Channel</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Luminance</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Red</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Green</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Blue</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Alpha</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">ImageChannel</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.ImageChannel</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ExrChannel</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Encoding</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">TerrainRgb</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Terrarium</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">HeightEncoding</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.HeightEncoding</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoData</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>VoidValue</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Delimiter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">char</command:parameterValue>
          <dev:type>
            <maml:name>System.Char</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Header</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoHeader</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>DecimalSeparator</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">char</command:parameterValue>
          <dev:type>
            <maml:name>System.Char</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Seamless</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Projection</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Plane</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Cylinder</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Equirectangular</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">EqualArea</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">CubeMap</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Globe</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Disc</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Circle</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">Projection</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.Projection</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Radius</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>BitDepth</maml:name>
        <maml:description>
          <maml:para>For a .raw file: 16 by default, 8, or 32 for floats.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>That of the format</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ByteOrder</maml:name>
        <maml:description>
          <maml:para>For a raw file; little-endian by default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">LittleEndian</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BigEndian</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.ByteOrder</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.ByteOrder</maml:name>
        </dev:type>
        <dev:defaultValue>LittleEndian</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Channel</maml:name>
        <maml:description>
          <maml:para>For a colour image; Luminance by default. Fully transparent pixels of a PNG or BMP are voids, unless you ask for Alpha. They keep their heights where alpha is plainly no mask: where it is zero throughout, in a splat map, and when you read one channel of a picture that has another map in each. For a raster with a .hdr file, Red, Green, Blue and Alpha are its first four bands, and the default is the first.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Luminance</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Red</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Green</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Blue</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Alpha</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.ImageChannel</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.ImageChannel</maml:name>
        </dev:type>
        <dev:defaultValue>Luminance</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>DecimalSeparator</maml:name>
        <maml:description>
          <maml:para>For text, where it cannot be told.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Char</command:parameterValue>
        <dev:type>
          <maml:name>System.Char</maml:name>
        </dev:type>
        <dev:defaultValue>Detected</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Delimiter</maml:name>
        <maml:description>
          <maml:para>For CSV and XYZ, where it cannot be told.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Char</command:parameterValue>
        <dev:type>
          <maml:name>System.Char</maml:name>
        </dev:type>
        <dev:defaultValue>Detected</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Encoding</maml:name>
        <maml:description>
          <maml:para>Reads an elevation tile of a web map, whose colours are heights in metres. TerrainRgb is the encoding of Mapbox and MapTiler, and Terrarium that of Mapzen. The picture must be a PNG, BMP or TIFF with 8 bits each of red, green and blue, and its transparent pixels are voids. A file from Export-Heightmap records its encoding, and so needs none here.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">TerrainRgb</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Terrarium</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.HeightEncoding</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.HeightEncoding</maml:name>
        </dev:type>
        <dev:defaultValue>What the file records</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ExrChannel</maml:name>
        <maml:description>
          <maml:para>For an exr file with several channels or layers, this names the one that has the heights. Give a channel, such as Z or ViewLayer.Depth.Z, or a layer, such as ViewLayer.Combined, from which -Channel then chooses. RGB names the colour that is in no layer. In a multi-part file the name of the part comes first, as in left.Z. Without it, the main picture is read, or else a channel named for height, another picture, or a depth pass, in that order. If there was a choice, a warning lists the other names.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Detected</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>FirstRow</maml:name>
        <maml:description>
          <maml:para>For a raw file; the top by default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Top</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Bottom</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.RowOrder</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.RowOrder</maml:name>
        </dev:type>
        <dev:defaultValue>Top</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Format</maml:name>
        <maml:description>
          <maml:para>The format, where the extension does not say. A .csv, .txt or .asc file that lists the x, y and height of each point is read as the grid that those points lie on. Where that is unclear, give xyz for a list of points, or csv for rows of heights. For an archive it is the format of the heightmap inside, and picks that file among others. The format bil stands for any raster with a .hdr file.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>From the extension</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Header</maml:name>
        <maml:description>
          <maml:para>Says that a CSV or XYZ file has a header, which is then left out even if it holds numbers, such as 0,1,2. A header of words is found without this. -Header:$false means the same as -NoHeader. With neither, a first row that counts up brings a warning that says how it was taken.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Height</maml:name>
        <maml:description>
          <maml:para>For a raw file. With the width, it lets the file be a volume.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>As many rows as the file holds</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files, with no character taken as a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoData</maml:name>
        <maml:description>
          <maml:para>A number that marks voids, the samples that were never measured, in a file that does not say so itself. Give it as it stands in the file, before any scaling, such as -9999, or 65535 for white in a 16-bit picture. For the lowest 32-bit float, -3.4e38 is near enough. It counts beside any tag in the file. A number that no sample has brings a warning. -VoidValue says what the voids become.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>The file's own tag</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoHeader</maml:name>
        <maml:description>
          <maml:para>Says that a CSV or XYZ file has no header, so that its first row of numbers is kept even if it counts up. A row of words cannot be heights, and is still left out. -NoHeader:$false means the same as -Header.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files, or the folders or manifests of builds; wildcards are allowed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Preset</maml:name>
        <maml:description>
          <maml:para>The engine that wrote a raw file, which sets its row order. UnityToolbox is the same as Unity.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Unity</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Unreal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Godot</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">UnityToolbox</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.EnginePreset</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.EnginePreset</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Projection</maml:name>
        <maml:description>
          <maml:para>The surface that the file shows, as Get-NoiseGrid lays it out. It decides which edges join and how large each cell is, and counts for more than what the file records. A CubeMap must be six squares, one under another, and a Circle one row. Equirectangular covers the whole sphere, but a map in degrees keeps its own latitudes and longitudes. Plane means a flat map whose edges do not join.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Plane</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Cylinder</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Equirectangular</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">EqualArea</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">CubeMap</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Globe</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Disc</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Circle</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.Projection</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.Projection</maml:name>
        </dev:type>
        <dev:defaultValue>What the file records, or Plane</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Radius</maml:name>
        <maml:description>
          <maml:para>The radius of a sphere, cylinder or circle, in the unit of the heights. Slopes depend on it. A flat map has no use for it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>What the file records, or 100</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Range</maml:name>
        <maml:description>
          <maml:para>What the lowest and highest level of unsigned samples stand for; the recorded range by default, or 0 to 1. A map that records no range, such as a GeoTIFF, keeps its numbers unless you give one. A picture with a world file may hold either heights or levels, so it brings a warning that says how it was read.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>The recorded range, or 0, 1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seamless</maml:name>
        <maml:description>
          <maml:para>Says that copies of the file tile, so that smoothing, erosion and all other work carry on across its edges. It changes no height that the file holds, and so does not make a file tile.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>VoidValue</maml:name>
        <maml:description>
          <maml:para>What a void becomes. By default it is filled from its neighbours. A value such as 0, for the sea, is a height like any other. A value far from the heights, such as -9999, is a mark: those samples stay voids through edits, do not count towards the grid's Range, and are tagged as no-data in a tif or asc file. The grid's NoData property holds the mark, and the warning that counts the voids says which of the two you gave.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>Filled from the neighbours</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>For a raw file that is not square.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>That of a square</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseGrid</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>32-bit samples, with their range and layers.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Heightmap files](../files.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Convert a PNG to a GeoTIFF ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Export-Heightmap isle.png
Import-Heightmap isle.png | Export-Heightmap isle.tif -CellSize 30</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Read a terrain from Unity, in metres ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Export-Heightmap isle.raw -Width 257 -Preset Unity
Import-Heightmap isle.raw -Preset Unity -Range 0, 200 | Measure-Heightmap</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Say that a file shows a whole planet ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig Perlin -Seed isle -Range -4, 6 | Get-NoiseGrid 128 -Projection Equirectangular | Export-Heightmap planet.npy
Import-Heightmap planet.npy -Projection Equirectangular -Radius 100</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Join the tiles of a build ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig Perlin -Seed isle -Range 0, 200 | Export-HeightmapTile world -TileSize 65 -Columns 3 -Rows 2
Import-Heightmap world</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Import-NoiseConfig</command:name>
      <maml:description>
        <maml:para>Reads configs from JSON files.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>NoiseConfig</command:noun>
    </command:details>
    <maml:description>
      <maml:para>A file may have comments, trailing commas and any Unicode encoding. A mistake is reported with its line.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-NoiseConfig</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-NoiseConfig</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files, with no character taken as a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files; wildcards are allowed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A function of position.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Composition](../composition.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Preview a stored config ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig -Preset Dunes | Export-NoiseConfig dunes.json
Import-NoiseConfig dunes.json | Show-Noise</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Read a config that you wrote ---------</maml:title>
        <maml:introduction />
        <dev:code>Set-Content hills.json '{ "formatVersion": 1, "config": { "kind": "Noise", "type": "Perlin", "octaves": 6 } }'
Import-NoiseConfig hills.json | Invoke-Fbm -X 10 -Y 20</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Import-TerrainFormula</command:name>
      <maml:description>
        <maml:para>Reads a Spaceflight Simulator planet file, or a formula copied from one, as a config.</maml:para>
      </maml:description>
      <command:verb>Import</command:verb>
      <command:noun>TerrainFormula</command:noun>
    </command:details>
    <maml:description>
      <maml:para>x is the distance along the circumference, and the value is the height, both in metres. Heights have not been compared with the game, and look-alikes stand in for the game's own tables.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Import-TerrainFormula</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Radius</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Difficulty</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Normal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Hard</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Realistic</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">PlanetDifficulty</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.PlanetDifficulty</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>HeightmapPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Texture</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-TerrainFormula</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Formula</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Radius</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Difficulty</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Normal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Hard</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Realistic</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">PlanetDifficulty</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.PlanetDifficulty</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>HeightmapPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Texture</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Import-TerrainFormula</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Radius</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Difficulty</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Normal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Hard</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Realistic</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">PlanetDifficulty</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.PlanetDifficulty</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>HeightmapPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Texture</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Difficulty</maml:name>
        <maml:description>
          <maml:para>Which radius and formula of the file to use.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Normal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Hard</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Realistic</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.PlanetDifficulty</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.PlanetDifficulty</maml:name>
        </dev:type>
        <dev:defaultValue>Normal</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Formula</maml:name>
        <maml:description>
          <maml:para>Lines of a formula, with widths in metres. It also takes JSON that was copied from a planet file, such as "terrainFormula": [ "OUTPUT = Add(5)" ], with or without its key.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>HeightmapPath</maml:name>
        <maml:description>
          <maml:para>The folder of maps. For a file, the default is its pack's Heightmap Data.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>The Heightmap Data of the pack</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The files, with no character taken as a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The files; wildcards are allowed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Radius</maml:name>
        <maml:description>
          <maml:para>The radius of the planet, in metres. -Formula needs it, and so does a file that holds only a formula. For a whole planet file it replaces the radius in the file, at any difficulty.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Texture</maml:name>
        <maml:description>
          <maml:para>Reads the file's texture formula, in place of the terrain's.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.PlanetConfig</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A config that also has a Radius and a Circumference.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Planets](../planets.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Draw a stretch of a formula ---------</maml:title>
        <maml:introduction />
        <dev:code>$planet = Import-TerrainFormula -Radius 50000 -Formula 'OUTPUT = AddHeightMap(Perlin, 31415.9265359, 300, Curve7)'
$planet | Show-Noise -Origin 0 -Step 40</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Draw the whole planet of a file ---------</maml:title>
        <maml:introduction />
        <dev:code>Set-Content Rock.txt '{ "BASE_DATA": { "radius": 8000 }, "TERRAIN_DATA": { "terrainFormula": ["OUTPUT = AddHeightMap(Craters, 50265.4824574, 400)"] } }'
Import-TerrainFormula Rock.txt | ConvertTo-NoiseImage -Planet -Exaggeration 3 | Export-NoiseImage rock.png</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Invoke-Fbm</command:name>
      <maml:description>
        <maml:para>Gives the value of a noise at each position.</maml:para>
      </maml:description>
      <command:verb>Invoke</command:verb>
      <command:noun>Fbm</command:noun>
    </command:details>
    <maml:description>
      <maml:para>It gives one float for each position, the same as a grid has there. Pipe in a config, or give Config and pipe in points. Without a config, the settings describe one.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Invoke-Fbm</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>X</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Y</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
          <maml:name>Z</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="3" aliases="none">
          <maml:name>W</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Point</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Config</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">NoiseConfig</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NoiseConfig</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Type</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Simplex</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Perlin</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Value</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Cellular</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">SuperSimplex</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Cubic</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Cell</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">White</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">ImprovedPerlin</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MaterialXPerlin</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MaterialXCell</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MaterialXWorley</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Checkerboard</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Spheres</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Cylinders</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">NoiseType</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NoiseType</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Raw</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PassThru</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Seed</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Frequency</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Wavelength</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Octaves</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Lacunarity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Persistence">
          <maml:name>Gain</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoNormalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Amplitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="OutputRange">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Fractal</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Fbm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Billow</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Turbulence</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ridged</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">RidgedMulti</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">HybridMulti</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">PingPong</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">FractalType</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.FractalType</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WeightedStrength</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PingPongStrength</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Threshold</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Period</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SamePeriodInCells</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Interpolation</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Metric</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Euclidean</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Squared</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Manhattan</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Chebyshev</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Natural</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Minkowski</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">CellMetric</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.CellMetric</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinkowskiPower</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Jitter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellOutput</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">F1</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">F2</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">F3</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">F4</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sum</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Difference</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Product</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Quotient</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Cave</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Value</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Id</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Lookup</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">CellOutput</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.CellOutput</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellOrder</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Lookup</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Channel</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Permutation</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TablePower</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Amplitude</maml:name>
        <maml:description>
          <maml:para>Multiplies the noise; 1 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CellOrder</maml:name>
        <maml:description>
          <maml:para>Which nearest points the cell output uses, from 1 to 4.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
        </dev:type>
        <dev:defaultValue>1, or 1, 2</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CellOutput</maml:name>
        <maml:description>
          <maml:para>What cellular noise gives; F1 by default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">F1</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">F2</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">F3</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">F4</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Sum</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Difference</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Product</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Quotient</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Cave</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Value</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Id</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Lookup</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.CellOutput</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.CellOutput</maml:name>
        </dev:type>
        <dev:defaultValue>F1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Channel</maml:name>
        <maml:description>
          <maml:para>One component of a MaterialX vector noise.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Config</maml:name>
        <maml:description>
          <maml:para>The noise. Without it, the other parameters describe one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.NoiseConfig</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Fractal</maml:name>
        <maml:description>
          <maml:para>How the octaves are combined; Fbm by default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Fbm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Billow</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Turbulence</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Ridged</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">RidgedMulti</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">HybridMulti</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">PingPong</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.FractalType</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.FractalType</maml:name>
        </dev:type>
        <dev:defaultValue>Fbm</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Frequency</maml:name>
        <maml:description>
          <maml:para>Cells to a position unit: one number, or one for each axis. It is 0.01 by default. On a composition or a grid it is a factor, so 2 halves the size of everything.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0.01</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="Persistence">
        <maml:name>Gain</maml:name>
        <maml:description>
          <maml:para>Each octave's weight over that of the one before; 0.5 by default. It needs more than one octave, and does not reach the noises inside a composition.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0.5</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A config to sample, or an object with X, Y, Z and W properties to sample at.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Interpolation</maml:name>
        <maml:description>
          <maml:para>Linear, Cubic, Quintic, Cosine, or an expression in $t.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>Quintic</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Jitter</maml:name>
        <maml:description>
          <maml:para>How far cellular points stray from the centres of their cells, from 0 to 1, the default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Lacunarity</maml:name>
        <maml:description>
          <maml:para>Each octave's frequency over that of the one before; 2 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>2</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Lookup</maml:name>
        <maml:description>
          <maml:para>A config to sample at each cell's point. It implies the cell output Lookup.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Metric</maml:name>
        <maml:description>
          <maml:para>How cellular noise measures distance; Euclidean by default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Euclidean</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Squared</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Manhattan</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Chebyshev</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Natural</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Minkowski</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.CellMetric</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.CellMetric</maml:name>
        </dev:type>
        <dev:defaultValue>Euclidean</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinkowskiPower</maml:name>
        <maml:description>
          <maml:para>The power of the Minkowski metric; 1.5 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>1.5</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoNormalize</maml:name>
        <maml:description>
          <maml:para>Keeps the plain octave sum, and cellular distances in cells.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Octaves</maml:name>
        <maml:description>
          <maml:para>How many layers of ever finer noise are summed, up to 32. A fraction fades the last one in, so below 1 the noise rises from a level plain. It is 4 by default for Simplex, SuperSimplex, Perlin, Value and Cubic, and otherwise 1. On a composition it makes a fractal of the whole, which spans -1 to 1 or -Range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>4 or 1, by type</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Offset</maml:name>
        <maml:description>
          <maml:para>Added to each octave: 1 by default for RidgedMulti, and 0.7 for HybridMulti.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>1 or 0.7, by fractal</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PassThru</maml:name>
        <maml:description>
          <maml:para>Gives a copy of each position, with a Value property. The piped objects stay as they are.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Period</maml:name>
        <maml:description>
          <maml:para>Repeats after so many units: one number, or one for each axis, where 0 leaves an axis open.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Permutation</maml:name>
        <maml:description>
          <maml:para>The table of ImprovedPerlin.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
        </dev:type>
        <dev:defaultValue>From the seed</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PingPongStrength</maml:name>
        <maml:description>
          <maml:para>How often PingPong folds; 2 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>2</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Point</maml:name>
        <maml:description>
          <maml:para>One position of up to 8 numbers, in place of -X and the rest.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="OutputRange">
        <maml:name>Range</maml:name>
        <maml:description>
          <maml:para>Where -1 and 1 end up. On a composition or a grid, the ends of its own range end up there.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>-1, 1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Raw</maml:name>
        <maml:description>
          <maml:para>Gives the first octave alone.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SamePeriodInCells</maml:name>
        <maml:description>
          <maml:para>With -Period and several octaves, gives every octave as many cells to a period as the first has, as Houdini does for MaterialX noise. Finer octaves then repeat several times within the period. Without it, each octave repeats once.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>Any whole number or text; 0 by default. On a composition, any seed but 0 gives every noise inside a new one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TablePower</maml:name>
        <maml:description>
          <maml:para>A seeded table has 2 to this power entries; 8 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>8</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Threshold</maml:name>
        <maml:description>
          <maml:para>How strongly a ridge of RidgedMulti brings out the next octave; 2 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>2</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Type</maml:name>
        <maml:description>
          <maml:para>The kind of noise; Simplex by default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Simplex</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Perlin</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Value</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Cellular</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">SuperSimplex</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Cubic</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Cell</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">White</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">ImprovedPerlin</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">MaterialXPerlin</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">MaterialXCell</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">MaterialXWorley</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Checkerboard</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Spheres</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Cylinders</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.NoiseType</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseType</maml:name>
        </dev:type>
        <dev:defaultValue>Simplex</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="3" aliases="none">
        <maml:name>W</maml:name>
        <maml:description>
          <maml:para>The w of each position, or one for all.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Wavelength</maml:name>
        <maml:description>
          <maml:para>Position units to a cell, in place of the frequency. On a composition or a grid it is a factor, so 2 doubles the size of everything.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>100</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WeightedStrength</maml:name>
        <maml:description>
          <maml:para>From 0 to 1: how much a low octave damps the ones after it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>X</maml:name>
        <maml:description>
          <maml:para>The x of each position.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Y</maml:name>
        <maml:description>
          <maml:para>The y of each position, or one for all.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
        <maml:name>Z</maml:name>
        <maml:description>
          <maml:para>The z of each position, or one for all.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>See -InputObject.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Single</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A value for each position.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -PassThru, the positions with their Value.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Sampling](../sampling.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Sample along a row ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig -Seed isle | Invoke-Fbm -X (0..4) -Y 20</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Add heights to a list of places ---------</maml:title>
        <maml:introduction />
        <dev:code>$land = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200
'Name,X,Y', 'Mill,120,45', 'Tower,300,210' | ConvertFrom-Csv | Invoke-Fbm -Config $land -PassThru</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Sample without a config ---------</maml:title>
        <maml:introduction />
        <dev:code>Invoke-Fbm -X 10 -Y 20 -Seed isle -Octaves 6</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Invoke-HeightmapErosion</command:name>
      <maml:description>
        <maml:para>Wears a terrain down by rivers, by rain or by crumbling.</maml:para>
      </maml:description>
      <command:verb>Invoke</command:verb>
      <command:noun>HeightmapErosion</command:noun>
    </command:details>
    <maml:description>
      <maml:para>Fluvial erosion turns noise into land that rivers have shaped: ridges, branching valleys and plains, all of which drain. Hydraulic erosion carves gullies into the terrain as it is, and lays down fans. Thermal erosion lets steep slopes slide. The result has Flow, Wear and Deposit layers, and after Fluvial erosion also Uplift. The defaults go by the terrain's own slopes, so they suit any heights and size.

If the grid has a sea level, erosion ends at the coast. -Mask, -Hardness and -Rain steer it from place to place. Each takes a number, a config, a grid or an expression in braces. A config is sampled where the terrain was, and a grid of any size is stretched over the terrain. A number outside its bounds is refused. Values of a config or grid that lie outside count as the nearer bound, with a warning.

Erosion follows the grid's ground. It carries on across edges that join and over the poles of a map, and it measures true distances on oblong cells and on maps in degrees. What lies outside the rim of a disc or globe is left as it is. A globe is eroded as if it were flat, with a warning, and so is a cube map unless the method is Fluvial. For those, erode an Equirectangular map, and project that with New-NoiseConfig -KeepPosition.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Invoke-HeightmapErosion</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Method</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Hydraulic</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Thermal</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fluvial</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">ErosionMethod</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.ErosionMethod</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Iterations</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Strength</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Deposition</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Reshape</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Seed</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TalusAngle</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SeaLevel</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Mask</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Hardness</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Rain</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>KeepEdges</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CellSize</maml:name>
        <maml:description>
          <maml:para>The distance between samples, in the unit of the heights: one number, or one for the columns and one for the rows. It is the grid's own by default. On a sphere, it is the size of a cell at the equator. -TalusAngle is measured by it. For all else only the shape of the cells matters, so a size that leaves their shape as it is brings a warning. Hydraulic and Fluvial erosion refuse a single number that does so.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>The cell size of the grid</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Deposition</maml:name>
        <maml:description>
          <maml:para>For Hydraulic and Fluvial erosion, how readily water drops its load: from 0 to 10, and 1 by default. At 0 valleys are cut in bare rock. More gives wider valley floors and larger fans.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Hardness</maml:name>
        <maml:description>
          <maml:para>How the rock resists, from 0 for ordinary rock to 1 for rock that is never worn, though it may be buried. Hard rock stands out as ridges and cliffs. It may be a number, a config, a grid or an expression.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Grid, Config">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A grid or a config.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Iterations</maml:name>
        <maml:description>
          <maml:para>For Hydraulic and Thermal erosion, the steps at each level of detail; 60 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>60</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>KeepEdges</maml:name>
        <maml:description>
          <maml:para>Leaves the samples at an open edge or a rim exactly as they are, so that neighbouring tiles still match. Erosion fades in smoothly from there. It warns on a grid that has no open edge, such as a seamless one or a whole sphere.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Mask</maml:name>
        <maml:description>
          <maml:para>Where erosion acts, from 0 to 1. At 0 a sample stays exactly as it is, and erosion dies away towards such samples so that no wall is left. It may be a number, a config, a grid or an expression.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Method</maml:name>
        <maml:description>
          <maml:para>Fluvial for ranges, valleys and plains that drain as real land does; Hydraulic for gullies in the terrain as it is; or Thermal for crumbling.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Hydraulic</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Thermal</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fluvial</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.ErosionMethod</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.ErosionMethod</maml:name>
        </dev:type>
        <dev:defaultValue>Hydraulic</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Origin</maml:name>
        <maml:description>
          <maml:para>The position of the first sample. The noise has as many dimensions as this has numbers.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0, 0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Rain</maml:name>
        <maml:description>
          <maml:para>How much water falls, from 0 up, where 1 is the usual amount. Streams from wet land still run through dry land. For Thermal erosion it is how fast the rock weathers, and counts up to 10. Fluvial erosion scales a mean above 3 down to that, and makes valleys even at 0. It may be a number, a config, a grid or an expression.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Reshape</maml:name>
        <maml:description>
          <maml:para>For Fluvial erosion, how freely it shapes the land: from 0 to 1, and 0.5 by default. At 0 the terrain's large forms stay, and its basins become low plains. At 1 the terrain only says where land rises, and the rivers decide the rest.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>0.5</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SeaLevel</maml:name>
        <maml:description>
          <maml:para>The height of the sea, which the result also gets. Land stays above it. Nothing at or below it is worn, though sediment may settle there.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>The sea level of the grid</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>For Hydraulic and Fluvial erosion, the seed of the rock's unevenness. Another seed gives other valleys in the same mountains.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The distance between samples: one number, or one for each axis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Strength</maml:name>
        <maml:description>
          <maml:para>For Hydraulic erosion, how fast water cuts: from 0 to 10, and 1 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TalusAngle</maml:name>
        <maml:description>
          <maml:para>For crumbling, the steepest slope that holds, in degrees; the terrain's mean slope by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>The mean slope</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>For a config, the side of the square to sample; 256 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>256</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>See -InputObject.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseGrid</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>32-bit samples, with their range and layers.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Erosion](../erosion.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Carve valleys, and save a mask of the rivers ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Get-NoiseGrid 257
$eroded = $map | Invoke-HeightmapErosion
$eroded | Export-Heightmap isle.png
$eroded.Layers.Flow | Export-Heightmap rivers.png</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Let cliffs crumble ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Get-NoiseGrid 257
$map | Invoke-HeightmapErosion -Method Thermal -TalusAngle 35 | Show-Noise</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Erode a planet ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig -Wavelength 60 -Octaves 6 -Range -10, 10 | Get-NoiseGrid 256 -Projection Equirectangular
$map | Invoke-HeightmapErosion | Export-Heightmap planet.png</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 4: Erode an island that has patches of hard rock ---------</maml:title>
        <maml:introduction />
        <dev:code>$island = New-NoiseConfig -Preset Islands | Get-NoiseGrid 257 -Step 4 | Edit-Heightmap -LandShare 0.35
$rock = New-NoiseConfig -Seed rock -Wavelength 200 -Range 0, 1
$island | Invoke-HeightmapErosion -Hardness $rock | Export-Heightmap island.png</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 5: Turn noise into mountains that drain ---------</maml:title>
        <maml:introduction />
        <dev:code>$land = New-NoiseConfig -Preset Mountains -Range 0, 80 | Get-NoiseGrid 257 -Step 2
$land | Invoke-HeightmapErosion Fluvial | ConvertTo-NoiseImage Land -Shade | Export-NoiseImage mountains.png</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Join-Noise</command:name>
      <maml:description>
        <maml:para>Combines a config or grid with another, value by value.</maml:para>
      </maml:description>
      <command:verb>Join</command:verb>
      <command:noun>Noise</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The first four operations are also the operators + - * /. If the input is a grid, so is the result, and a config beside it is sampled where the grid was. Another grid of the same size goes with it sample by sample, also inside braces. The result has the layers of both, and its layers of heights follow the heights.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Join-Noise</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Operation</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Add</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Subtract</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Multiply</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Divide</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Min</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Max</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">SmoothMin</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">SmoothMax</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Power</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Blend</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Select</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">JoinOperation</command:parameterValue>
          <dev:type>
            <maml:name>PSNoise.Commands.JoinOperation</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>With</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Config, Grid">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Control</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Between</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Falloff</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Smoothness</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Between</maml:name>
        <maml:description>
          <maml:para>For Select, the band of the control in which the second is taken; -1 to 1 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject[]</maml:name>
        </dev:type>
        <dev:defaultValue>-1, 1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Control</maml:name>
        <maml:description>
          <maml:para>What decides between the two, for Blend and Select.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice. It counts only if the input is a grid.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Falloff</maml:name>
        <maml:description>
          <maml:para>For Select, how far each edge of the band is softened to either side; 0 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Config, Grid">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A config or a grid.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Operation</maml:name>
        <maml:description>
          <maml:para>How to combine them.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Add</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Subtract</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Multiply</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Divide</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Min</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Max</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">SmoothMin</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">SmoothMax</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Power</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Blend</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Select</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">PSNoise.Commands.JoinOperation</command:parameterValue>
        <dev:type>
          <maml:name>PSNoise.Commands.JoinOperation</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Smoothness</maml:name>
        <maml:description>
          <maml:para>For SmoothMin and SmoothMax, the difference within which the crease is rounded; 0.1 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0.1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use. It counts only if the input is a grid.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>With</maml:name>
        <maml:description>
          <maml:para>The second: a number, a config, a grid or an expression.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>See -InputObject.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A function of position.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseGrid</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>32-bit samples, with their range and layers.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Composition](../composition.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Put mountains where a mask says ---------</maml:title>
        <maml:introduction />
        <dev:code>$plains = New-NoiseConfig -Amplitude 0.1
$peaks = New-NoiseConfig -Fractal RidgedMulti
$mask = New-NoiseConfig -Seed mask -Wavelength 300 -Octaves 1
$plains | Join-Noise Select -With $peaks -Control $mask -Between 0.1, 1 -Falloff 0.2 | Show-Noise</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Give a terrain a soft floor ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig | Join-Noise SmoothMax -With -0.2 -Smoothness 0.15 | Show-Noise</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Measure-Heightmap</command:name>
      <maml:description>
        <maml:para>Gives the statistics of the heights and slopes of a grid.</maml:para>
      </maml:description>
      <command:verb>Measure</command:verb>
      <command:noun>Heightmap</command:noun>
    </command:details>
    <maml:description>
      <maml:para>The result also has the ruggedness, the surface-area ratio, the fitted plane, and ClosedShare: the fraction of the land that lies in closed basins, from which water cannot run to the sea or off the map. Slopes are in degrees. Each sample counts by the area that it stands for, so the poles of a map count little, and the filler outside a rim does not count.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Measure-Heightmap</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Bins</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Percentile</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Bins</maml:name>
        <maml:description>
          <maml:para>The bars of each histogram; 24 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>24</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CellSize</maml:name>
        <maml:description>
          <maml:para>The distance between samples, in the unit of the heights. Give one number for square cells, or two: the distance between columns, and that between rows. By default the grid's own cells are used. On a sphere it is the size of the cell at the equator, or in the middle of a globe or of a cube's face.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>The cells of the grid</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Grid, Config">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A grid or a config.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Origin</maml:name>
        <maml:description>
          <maml:para>The position of the first sample. The noise has as many dimensions as this has numbers.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0, 0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Percentile</maml:name>
        <maml:description>
          <maml:para>From 0 to 100; by default 1, 5, 25, 50, 75, 95 and 99.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>1, 5, 25, 50, 75, 95, 99</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The distance between samples: one number, or one for each axis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>For a config, the side of the square to sample; 256 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>256</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>See -InputObject.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.HeightmapStatistics</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>The statistics of one grid.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Analysis](../analysis.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: See the histogram of heights ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Get-NoiseGrid 257
($map | Measure-Heightmap).Height.Histogram</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Find the sea level that leaves 30% land ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Get-NoiseGrid 257
($map | Measure-Heightmap -Percentile 70).Height.Percentiles</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: See how much of the land cannot drain ---------</maml:title>
        <maml:introduction />
        <dev:code>$map = New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Get-NoiseGrid 257
($map | Edit-Heightmap -LandShare 0.7 | Measure-Heightmap).ClosedShare</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Measure-Noise</command:name>
      <maml:description>
        <maml:para>Times a config on each device.</maml:para>
      </maml:description>
      <command:verb>Measure</command:verb>
      <command:noun>Noise</command:noun>
    </command:details>
    <maml:description>
      <maml:para>After a warm-up the devices take turns, and each run is timed by the wall clock. Compiling, computing and transfers are also given apart.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Measure-Noise</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
          <maml:name>Depth</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="InputObject">
          <maml:name>Config</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">NoiseConfig</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NoiseConfig</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Repeats">
          <maml:name>Repeat</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="InputObject">
        <maml:name>Config</maml:name>
        <maml:description>
          <maml:para>The noise to time; that of a plain New-NoiseConfig by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.NoiseConfig</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <dev:defaultValue>Simplex at its defaults</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
        <maml:name>Depth</maml:name>
        <maml:description>
          <maml:para>Samples along z, for a volume.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>The devices to compare; all by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>All devices</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Height</maml:name>
        <maml:description>
          <maml:para>Samples along y; the width by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>The width</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Origin</maml:name>
        <maml:description>
          <maml:para>The position of the first sample. The noise has as many dimensions as this has numbers.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0, 0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="Repeats">
        <maml:name>Repeat</maml:name>
        <maml:description>
          <maml:para>The timed runs on each device, after one to warm up.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>7</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The distance between samples: one number, or one for each axis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use on the CPU paths. OpenCL devices choose their own.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>Samples along x.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>512</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A function of position.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseTiming</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>One for each device.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Devices](../devices.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Time a config on the processor ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig Cellular -Octaves 4 | Measure-Noise 1024 -Device Cpu</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Compare all devices on one thread ---------</maml:title>
        <maml:introduction />
        <dev:code>Measure-Noise 128 -Repeat 3 -ThreadCount 1 | Sort-Object Median</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-NoiseConfig</command:name>
      <maml:description>
        <maml:para>Describes a noise, or makes a changed copy of a piped one.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>NoiseConfig</command:noun>
    </command:details>
    <maml:description>
      <maml:para>A config is an immutable function of position. It computes nothing until it is sampled, and gives the same bits on every device. Configs combine with + - * /.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-NoiseConfig</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Type</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Simplex</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Perlin</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Value</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Cellular</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">SuperSimplex</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Cubic</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Cell</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">White</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">ImprovedPerlin</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MaterialXPerlin</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MaterialXCell</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">MaterialXWorley</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Checkerboard</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Spheres</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Cylinders</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">NoiseType</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NoiseType</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="InputObject">
          <maml:name>Config</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">NoiseConfig</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NoiseConfig</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Expression</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">scriptblock</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.ScriptBlock</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Preset</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Mountains</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Islands</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Dunes</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Canyons</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Clouds</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Wood</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Marble</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">GasGiant</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Planet</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">NoisePreset</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NoisePreset</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Basis</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">NoiseConfig</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NoiseConfig</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Grid</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">NoiseGrid</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.NoiseGrid</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Sampling</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Bilinear</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Bicubic</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Nearest</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">GridSampling</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.GridSampling</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>KeepPosition</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Seed</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Frequency</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Wavelength</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Octaves</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Lacunarity</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Persistence">
          <maml:name>Gain</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>NoNormalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Amplitude</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="OutputRange">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Fractal</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Fbm</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Billow</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Turbulence</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Ridged</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">RidgedMulti</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">HybridMulti</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">PingPong</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">FractalType</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.FractalType</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WeightedStrength</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PingPongStrength</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Offset</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Threshold</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Period</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>SamePeriodInCells</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Interpolation</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Metric</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">Euclidean</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Squared</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Manhattan</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Chebyshev</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Natural</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Minkowski</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">CellMetric</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.CellMetric</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>MinkowskiPower</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Jitter</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellOutput</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">F1</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">F2</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">F3</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">F4</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Sum</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Difference</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Product</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Quotient</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Cave</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Value</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Id</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Lookup</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">CellOutput</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.CellOutput</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>CellOrder</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Lookup</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Channel</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Permutation</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>TablePower</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Amplitude</maml:name>
        <maml:description>
          <maml:para>Multiplies the noise; 1 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Basis</maml:name>
        <maml:description>
          <maml:para>Any config, to sum over octaves in place of a type. The frequency is then 1 by default. It keeps its range unless you give -Range, -Octaves or -Fractal.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.NoiseConfig</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CellOrder</maml:name>
        <maml:description>
          <maml:para>Which nearest points the cell output uses, from 1 to 4.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
        </dev:type>
        <dev:defaultValue>1, or 1, 2</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>CellOutput</maml:name>
        <maml:description>
          <maml:para>What cellular noise gives; F1 by default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">F1</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">F2</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">F3</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">F4</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Sum</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Difference</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Product</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Quotient</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Cave</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Value</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Id</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Lookup</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.CellOutput</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.CellOutput</maml:name>
        </dev:type>
        <dev:defaultValue>F1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Channel</maml:name>
        <maml:description>
          <maml:para>One component of a MaterialX vector noise.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="InputObject">
        <maml:name>Config</maml:name>
        <maml:description>
          <maml:para>A config to copy. A composition has no settings of its own, so they act on it as a whole. It keeps its range unless you give -Range, -Octaves or -Fractal.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.NoiseConfig</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Expression</maml:name>
        <maml:description>
          <maml:para>Arithmetic on $x, $y, $z and $w, and on numbers and configs in your variables. It is translated, and never run.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.ScriptBlock</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.ScriptBlock</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Fractal</maml:name>
        <maml:description>
          <maml:para>How the octaves are combined; Fbm by default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Fbm</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Billow</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Turbulence</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Ridged</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">RidgedMulti</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">HybridMulti</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">PingPong</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.FractalType</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.FractalType</maml:name>
        </dev:type>
        <dev:defaultValue>Fbm</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Frequency</maml:name>
        <maml:description>
          <maml:para>Cells to a position unit: one number, or one for each axis. It is 0.01 by default. On a composition or a grid it is a factor, so 2 halves the size of everything.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0.01</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="Persistence">
        <maml:name>Gain</maml:name>
        <maml:description>
          <maml:para>Each octave's weight over that of the one before; 0.5 by default. It needs more than one octave, and does not reach the noises inside a composition.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0.5</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="none">
        <maml:name>Grid</maml:name>
        <maml:description>
          <maml:para>A grid to use as a source, with sample i at position i unless -KeepPosition is given.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.NoiseGrid</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseGrid</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Interpolation</maml:name>
        <maml:description>
          <maml:para>Linear, Cubic, Quintic, Cosine, or an expression in $t.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>Quintic</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Jitter</maml:name>
        <maml:description>
          <maml:para>How far cellular points stray from the centres of their cells, from 0 to 1, the default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>KeepPosition</maml:name>
        <maml:description>
          <maml:para>Reads the grid where it lies, instead of by sample number. A flat grid goes by its origin and step, so sampling the config there gives the grid back. A map of a sphere becomes a function of the direction from its centre, which you can sample in any projection and at any radius. A cylinder or circle becomes a function of the angle.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Lacunarity</maml:name>
        <maml:description>
          <maml:para>Each octave's frequency over that of the one before; 2 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>2</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Lookup</maml:name>
        <maml:description>
          <maml:para>A config to sample at each cell's point. It implies the cell output Lookup.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Metric</maml:name>
        <maml:description>
          <maml:para>How cellular noise measures distance; Euclidean by default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Euclidean</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Squared</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Manhattan</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Chebyshev</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Natural</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Minkowski</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.CellMetric</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.CellMetric</maml:name>
        </dev:type>
        <dev:defaultValue>Euclidean</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>MinkowskiPower</maml:name>
        <maml:description>
          <maml:para>The power of the Minkowski metric; 1.5 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>1.5</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>NoNormalize</maml:name>
        <maml:description>
          <maml:para>Keeps the plain octave sum, and cellular distances in cells.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Octaves</maml:name>
        <maml:description>
          <maml:para>How many layers of ever finer noise are summed, up to 32. A fraction fades the last one in, so below 1 the noise rises from a level plain. It is 4 by default for Simplex, SuperSimplex, Perlin, Value and Cubic, and otherwise 1. On a composition it makes a fractal of the whole, which spans -1 to 1 or -Range.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>4 or 1, by type</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Offset</maml:name>
        <maml:description>
          <maml:para>Added to each octave: 1 by default for RidgedMulti, and 0.7 for HybridMulti.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>1 or 0.7, by fractal</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Period</maml:name>
        <maml:description>
          <maml:para>Repeats after so many units: one number, or one for each axis, where 0 leaves an axis open.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Permutation</maml:name>
        <maml:description>
          <maml:para>The table of ImprovedPerlin.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32[]</maml:name>
        </dev:type>
        <dev:defaultValue>From the seed</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PingPongStrength</maml:name>
        <maml:description>
          <maml:para>How often PingPong folds; 2 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>2</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Preset</maml:name>
        <maml:description>
          <maml:para>A ready-made composition.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Mountains</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Islands</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Dunes</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Canyons</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Clouds</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Wood</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Marble</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">GasGiant</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Planet</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.NoisePreset</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.NoisePreset</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="OutputRange">
        <maml:name>Range</maml:name>
        <maml:description>
          <maml:para>Where -1 and 1 end up. On a composition or a grid, the ends of its own range end up there.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>-1, 1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>SamePeriodInCells</maml:name>
        <maml:description>
          <maml:para>With -Period and several octaves, gives every octave as many cells to a period as the first has, as Houdini does for MaterialX noise. Finer octaves then repeat several times within the period. Without it, each octave repeats once.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Sampling</maml:name>
        <maml:description>
          <maml:para>How the grid is read between its samples; Bilinear by default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Bilinear</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Bicubic</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Nearest</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.GridSampling</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.GridSampling</maml:name>
        </dev:type>
        <dev:defaultValue>Bilinear</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>Any whole number or text; 0 by default. On a composition, any seed but 0 gives every noise inside a new one.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>TablePower</maml:name>
        <maml:description>
          <maml:para>A seeded table has 2 to this power entries; 8 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>8</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Threshold</maml:name>
        <maml:description>
          <maml:para>How strongly a ridge of RidgedMulti brings out the next octave; 2 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>2</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Type</maml:name>
        <maml:description>
          <maml:para>The kind of noise; Simplex by default.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">Simplex</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Perlin</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Value</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Cellular</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">SuperSimplex</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Cubic</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Cell</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">White</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">ImprovedPerlin</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">MaterialXPerlin</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">MaterialXCell</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">MaterialXWorley</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Checkerboard</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Spheres</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Cylinders</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.NoiseType</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseType</maml:name>
        </dev:type>
        <dev:defaultValue>Simplex</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Wavelength</maml:name>
        <maml:description>
          <maml:para>Position units to a cell, in place of the frequency. On a composition or a grid it is a factor, so 2 doubles the size of everything.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>100</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WeightedStrength</maml:name>
        <maml:description>
          <maml:para>From 0 to 1: how much a low octave damps the ones after it.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A function of position.</maml:para>
        </maml:description>
      </command:inputType>
      <command:inputType>
        <dev:type>
          <maml:name>NoiseEngine.NoiseGrid</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>32-bit samples, with their range and layers.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.SingleNoiseConfig</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A single noise, whose settings can be read back.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseConfig</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A function of position.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Noise](../noise.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Describe hills in metres ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig Perlin -Seed isle -Wavelength 250 -Octaves 8 -Range 0, 600</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Make a changed copy ---------</maml:title>
        <maml:introduction />
        <dev:code>$hills = New-NoiseConfig Perlin -Seed isle
$hills | New-NoiseConfig -Fractal Ridged -Gain 0.6 | Show-Noise</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Write an island as a formula ---------</maml:title>
        <maml:introduction />
        <dev:code>$land = New-NoiseConfig -Octaves 6
New-NoiseConfig -Expression { $land + 0.6 - ($x * $x + $y * $y) / 20000 } | Show-Noise -Origin -160, -80 -Range -1, 1</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>New-NoiseGrid</command:name>
      <maml:description>
        <maml:para>Makes a grid by a method that needs all of it, or from your own numbers.</maml:para>
      </maml:description>
      <command:verb>New</command:verb>
      <command:noun>NoiseGrid</command:noun>
    </command:details>
    <maml:description>
      <maml:para>These methods have no value at a single position, so they give a grid and not a config. The result is stretched to the range.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>New-NoiseGrid</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Method</maml:name>
          <maml:description />
          <command:parameterValueGroup>
            <command:parameterValue required="false" variableLength="false">DiamondSquare</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Fault</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Hill</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">HillIsland</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Particles</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Cosine</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Weierstrass</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Brownian</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">Worley</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">WhiteNoise</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BrownNoise</command:parameterValue>
            <command:parameterValue required="false" variableLength="false">BlueNoise</command:parameterValue>
          </command:parameterValueGroup>
          <command:parameterValue required="true" variableLength="false">GridMethod</command:parameterValue>
          <dev:type>
            <maml:name>NoiseEngine.GridMethod</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Seed</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Levels</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeNumbers</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Count</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Roughness</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Cycles</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Octaves</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>PoissonDisc</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Leak</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>KernelSize</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Sigma</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double</command:parameterValue>
          <dev:type>
            <maml:name>System.Double</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>New-NoiseGrid</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Values</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Levels</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>WholeNumbers</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Count</maml:name>
        <maml:description>
          <maml:para>How many faults or hills (400), sources of particles (24) or Worley sites (40).</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>400, 24 or 40, by method</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Cycles</maml:name>
        <maml:description>
          <maml:para>The size of the largest features, as waves across the longer side, so more cycles give smaller features. It is for DiamondSquare, Fault, Hill, HillIsland, Cosine and Weierstrass. Without it they have about 2, except that each fault is then a single step across the whole grid. Small hills need a higher -Count to cover the ground.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>2</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="2" aliases="none">
        <maml:name>Height</maml:name>
        <maml:description>
          <maml:para>Samples along y: the width by default, or as many as the values fill.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>The width</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>KernelSize</maml:name>
        <maml:description>
          <maml:para>The side of BrownNoise's blur; 3 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>3</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Leak</maml:name>
        <maml:description>
          <maml:para>For BrownNoise, the share that is kept from sample to sample; 0.999 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>0.999</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Levels</maml:name>
        <maml:description>
          <maml:para>Turns the range into so many evenly spaced levels. For tile numbers, add -WholeNumbers, which makes them exact whole numbers.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Method</maml:name>
        <maml:description>
          <maml:para>The method.</maml:para>
        </maml:description>
        <command:parameterValueGroup>
          <command:parameterValue required="false" variableLength="false">DiamondSquare</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Fault</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Hill</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">HillIsland</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Particles</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Cosine</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Weierstrass</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Brownian</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">Worley</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">WhiteNoise</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BrownNoise</command:parameterValue>
          <command:parameterValue required="false" variableLength="false">BlueNoise</command:parameterValue>
        </command:parameterValueGroup>
        <command:parameterValue required="true" variableLength="true">NoiseEngine.GridMethod</command:parameterValue>
        <dev:type>
          <maml:name>NoiseEngine.GridMethod</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Octaves</maml:name>
        <maml:description>
          <maml:para>The levels of Cosine (1) or Weierstrass (8).</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>1 or 8, by method</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>PoissonDisc</maml:name>
        <maml:description>
          <maml:para>Keeps Worley sites apart from each other.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Range</maml:name>
        <maml:description>
          <maml:para>What a method's extremes become, -1 to 1 by default; or the range that your values lie in.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>-1, 1</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Roughness</maml:name>
        <maml:description>
          <maml:para>For DiamondSquare, Cosine and Weierstrass, each level's amplitude over that of the one before; 0.5 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>0.5</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Seed</maml:name>
        <maml:description>
          <maml:para>Any whole number or text; 0 by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Sigma</maml:name>
        <maml:description>
          <maml:para>The width of BrownNoise's blur (0.5) or of BlueNoise's filter (1.9).</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double</command:parameterValue>
        <dev:type>
          <maml:name>System.Double</maml:name>
        </dev:type>
        <dev:defaultValue>0.5 or 1.9, by method</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Values</maml:name>
        <maml:description>
          <maml:para>Your own numbers, row after row.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>WholeNumbers</maml:name>
        <maml:description>
          <maml:para>With -Levels, gives the number of each level in place of its value: exactly 0 for the lowest, 1 for the next, and so on.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="1" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>Samples along x: 256 by default, or all the values.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>256</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes />
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.NoiseGrid</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>32-bit samples, with their range and layers.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Terrain](../terrain.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Make a diamond-square terrain ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseGrid DiamondSquare -Width 513 -Seed isle -Roughness 0.55 | Export-Heightmap isle.png</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Make blue noise for dithering ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseGrid BlueNoise -Width 64 | Export-Heightmap dither.png -BitDepth 8</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Enlarge a sketch ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseGrid -Values 0, 1, 0, 1, 5, 2, 0, 1, 0 -Width 3 | Edit-Heightmap -Resize 65 | Show-Noise</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Show-Noise</command:name>
      <maml:description>
        <maml:para>Draws a grid, a config or an image in the terminal, one string for each line.</maml:para>
      </maml:description>
      <command:verb>Show</command:verb>
      <command:noun>Noise</command:noun>
    </command:details>
    <maml:description>
      <maml:para>It uses true-colour half blocks, or plain characters when the output is redirected or NO_COLOR is set. A line becomes a plot. The Terrain and Land palettes have their shore at the grid's sea level, and show its lakes and rivers.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Show-Noise</maml:name>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Ramp</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="Grid, Config">
          <maml:name>InputObject</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">psobject</command:parameterValue>
          <dev:type>
            <maml:name>System.Management.Automation.PSObject</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Width</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Height</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Ascii</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Color</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Palette</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">Object[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Object[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Slice</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Range</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Normalize</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Origin</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Step</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">double[]</command:parameterValue>
          <dev:type>
            <maml:name>System.Double[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Ascii</maml:name>
        <maml:description>
          <maml:para>Draws with characters instead of colour.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Color</maml:name>
        <maml:description>
          <maml:para>Draws in colour even where the output does not seem to reach a terminal.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Height</maml:name>
        <maml:description>
          <maml:para>The most lines; the window's height by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>The height of the window</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByValue)" position="Named" aliases="Grid, Config">
        <maml:name>InputObject</maml:name>
        <maml:description>
          <maml:para>A grid, a config or an image.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Management.Automation.PSObject</command:parameterValue>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Normalize</maml:name>
        <maml:description>
          <maml:para>Stretches the picture to the measured extremes.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Origin</maml:name>
        <maml:description>
          <maml:para>The position of the first sample. The noise has as many dimensions as this has numbers.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>0, 0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Palette</maml:name>
        <maml:description>
          <maml:para>A palette's name, a list of colours, or a table of values and colours; Terrain by default. It counts only for a picture in colour, and not for characters or the plot of a line.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Object[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Object[]</maml:name>
        </dev:type>
        <dev:defaultValue>Terrain</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
        <maml:name>Ramp</maml:name>
        <maml:description>
          <maml:para>The characters to draw with, from low to high. It implies -Ascii. For a named palette, give -Palette instead.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>" .:-=+*#%@"</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Range</maml:name>
        <maml:description>
          <maml:para>The values at the ends of the palette, ramp or plot; the input's range by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>The range of the input</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Slice</maml:name>
        <maml:description>
          <maml:para>Which slice of a volume, or frame of an image, to draw, from 0.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>0</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Step</maml:name>
        <maml:description>
          <maml:para>The distance between samples: one number, or one for each axis.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Double[]</command:parameterValue>
        <dev:type>
          <maml:name>System.Double[]</maml:name>
        </dev:type>
        <dev:defaultValue>4</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Width</maml:name>
        <maml:description>
          <maml:para>The most characters across; the window's width by default.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>The width of the window</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.Management.Automation.PSObject</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>See -InputObject.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>A line of the picture.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Sampling](../sampling.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Look at a noise ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig -Preset Islands | Show-Noise</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: Draw with your own characters ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig Cellular -Wavelength 60 | Show-Noise -Ramp ' .oO@' -Width 60 -Height 15</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 3: Plot one dimension ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig -Octaves 6 | Show-Noise -Origin 0 -Height 10</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
  <command:command>
    <command:details>
      <command:name>Test-NoiseAsset</command:name>
      <maml:description>
        <maml:para>Checks a folder of tiles against its manifest.</maml:para>
      </maml:description>
      <command:verb>Test</command:verb>
      <command:noun>NoiseAsset</command:noun>
    </command:details>
    <maml:description>
      <maml:para>It gives $true if every file has its recorded hash, all seams agree, and no normal map or companion of an earlier build is left beside the tiles. Otherwise it gives $false, and no error, even if the folder is missing.</maml:para>
    </maml:description>
    <command:syntax>
      <command:syntaxItem>
        <maml:name>Test-NoiseAsset</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="0" aliases="none">
          <maml:name>Path</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Regenerate</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Detailed</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
      <command:syntaxItem>
        <maml:name>Test-NoiseAsset</maml:name>
        <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="PSPath, LP">
          <maml:name>LiteralPath</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string[]</command:parameterValue>
          <dev:type>
            <maml:name>System.String[]</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Regenerate</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Detailed</maml:name>
          <maml:description />
          <dev:type>
            <maml:name>System.Management.Automation.SwitchParameter</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>Device</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">string</command:parameterValue>
          <dev:type>
            <maml:name>System.String</maml:name>
          </dev:type>
        </command:parameter>
        <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="named" aliases="none">
          <maml:name>ThreadCount</maml:name>
          <maml:description />
          <command:parameterValue required="true" variableLength="false">int</command:parameterValue>
          <dev:type>
            <maml:name>System.Int32</maml:name>
          </dev:type>
        </command:parameter>
      </command:syntaxItem>
    </command:syntax>
    <command:parameters>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Detailed</maml:name>
        <maml:description>
          <maml:para>Gives an object for each thing that differs, and nothing if all is well.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Device</maml:name>
        <maml:description>
          <maml:para>Auto, Cpu, OpenCL, or an id from Get-NoiseDevice. It computes the samples for -Regenerate, and has no use without that.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String</command:parameterValue>
        <dev:type>
          <maml:name>System.String</maml:name>
        </dev:type>
        <dev:defaultValue>Auto</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="false" pipelineInput="true (ByPropertyName)" position="Named" aliases="PSPath, LP">
        <maml:name>LiteralPath</maml:name>
        <maml:description>
          <maml:para>The folders, with no character taken as a wildcard.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="true" variableLength="false" globbing="true" pipelineInput="true (ByValue, ByPropertyName)" position="0" aliases="none">
        <maml:name>Path</maml:name>
        <maml:description>
          <maml:para>The folders; wildcards are allowed.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.String[]</command:parameterValue>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <dev:defaultValue>None</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>Regenerate</maml:name>
        <maml:description>
          <maml:para>Also computes the samples and the companions again, from the config or from the stored grid that was amplified, and compares them with the manifest and the files.</maml:para>
        </maml:description>
        <dev:type>
          <maml:name>System.Management.Automation.SwitchParameter</maml:name>
        </dev:type>
        <dev:defaultValue>False</dev:defaultValue>
      </command:parameter>
      <command:parameter required="false" variableLength="false" globbing="false" pipelineInput="false" position="Named" aliases="none">
        <maml:name>ThreadCount</maml:name>
        <maml:description>
          <maml:para>The most threads to use.</maml:para>
        </maml:description>
        <command:parameterValue required="true" variableLength="true">System.Int32</command:parameterValue>
        <dev:type>
          <maml:name>System.Int32</maml:name>
        </dev:type>
        <dev:defaultValue>All cores</dev:defaultValue>
      </command:parameter>
    </command:parameters>
    <command:inputTypes>
      <command:inputType>
        <dev:type>
          <maml:name>System.String[]</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Paths.</maml:para>
        </maml:description>
      </command:inputType>
    </command:inputTypes>
    <command:returnValues>
      <command:returnValue>
        <dev:type>
          <maml:name>System.Boolean</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>Whether the folder passed.</maml:para>
        </maml:description>
      </command:returnValue>
      <command:returnValue>
        <dev:type>
          <maml:name>NoiseEngine.Formats.AssetProblem</maml:name>
        </dev:type>
        <maml:description>
          <maml:para>With -Detailed, one for each difference.</maml:para>
        </maml:description>
      </command:returnValue>
    </command:returnValues>
    <maml:alertSet>
      <maml:alert>
        <maml:para>The manual has more under [Asset builds](../builds.md).</maml:para>
      </maml:alert>
    </maml:alertSet>
    <command:examples>
      <command:example>
        <maml:title>--------- Example 1: Verify a build ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Export-HeightmapTile world -TileSize 129 -Columns 2
Test-NoiseAsset world -Regenerate</dev:code>
        <dev:remarks />
      </command:example>
      <command:example>
        <maml:title>--------- Example 2: See what differs ---------</maml:title>
        <maml:introduction />
        <dev:code>New-NoiseConfig Perlin -Seed isle -Octaves 7 -Range 0, 200 | Export-HeightmapTile world -TileSize 129 -Columns 2
Remove-Item world/tile_x1_y0.png
Test-NoiseAsset world -Detailed</dev:code>
        <dev:remarks />
      </command:example>
    </command:examples>
    <command:relatedLinks>
      <maml:navigationLink>
        <maml:linkText>Online Version</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
      <maml:navigationLink>
        <maml:linkText>about_PSNoise</maml:linkText>
        <maml:uri />
      </maml:navigationLink>
    </command:relatedLinks>
  </command:command>
</helpItems>
