package tarn.nodes;

import java.util.List;
import tarn.graph.node.NodeProvider;
import tarn.graph.node.NodeType;
import tarn.nodes.colour.ColourTools;
import tarn.nodes.colour.NormalMapNode;
import tarn.nodes.colour.TexturizeNode;
import tarn.nodes.draw.FlattenNode;
import tarn.nodes.draw.PathNode;
import tarn.nodes.erosion.ErosionNode;
import tarn.nodes.erosion.StrataNode;
import tarn.nodes.file.ExportNode;
import tarn.nodes.file.ImportNode;
import tarn.nodes.filter.CombineNode;
import tarn.nodes.filter.Displacing;
import tarn.nodes.filter.EdgeFalloffNode;
import tarn.nodes.filter.Logic;
import tarn.nodes.filter.MaskToHeightNode;
import tarn.nodes.filter.Remaps;
import tarn.nodes.filter.Smoothing;
import tarn.nodes.formula.FormulaNode;
import tarn.nodes.gravity.RainErosionNode;
import tarn.nodes.gravity.SnowNode;
import tarn.nodes.gravity.ThermalNode;
import tarn.nodes.landform.Cliffs;
import tarn.nodes.landform.Covers;
import tarn.nodes.landform.Craters;
import tarn.nodes.landform.Mountains;
import tarn.nodes.noise.CellularNode;
import tarn.nodes.noise.ConstantNode;
import tarn.nodes.noise.DiamondSquareNode;
import tarn.nodes.noise.FaultsNode;
import tarn.nodes.noise.GradientNode;
import tarn.nodes.noise.MultifractalNode;
import tarn.nodes.noise.NoiseNode;
import tarn.nodes.noise.ShapesNode;
import tarn.nodes.patchwork.FieldsNode;
import tarn.nodes.patchwork.StitchNode;
import tarn.nodes.region.VoronoiBlendNode;
import tarn.nodes.riverland.MedialAxisNode;
import tarn.nodes.riverland.PruneNode;
import tarn.nodes.riverland.RiversNode;
import tarn.nodes.riverland.SlopeCurveNode;
import tarn.nodes.scenery.ScatterNode;
import tarn.nodes.scenery.SceneNodes;
import tarn.nodes.sculpt.LayerNode;
import tarn.nodes.select.Distances;
import tarn.nodes.select.MaskNode;
import tarn.nodes.select.OcclusionNode;
import tarn.nodes.water.CoastalCliffsNode;
import tarn.nodes.water.DrawnRiversNode;
import tarn.nodes.water.GlacialNode;
import tarn.nodes.water.LakesNode;
import tarn.nodes.water.RiverBedsNode;
import tarn.nodes.water.SeaNode;
import tarn.nodes.water.SquigRiverNode;
import tarn.nodes.water.StreamsNode;
import tarn.nodes.water.WaterMapsNode;

/** The nodes that come with Tarn, in the order that the search lists them. */
public final class BuiltInNodes implements NodeProvider {
  /** For {@link java.util.ServiceLoader}. */
  public BuiltInNodes() {}

  @Override
  public List<NodeType> nodeTypes() {
    return List.of(
        NoiseNode.TYPE,
        MultifractalNode.TYPE,
        CellularNode.TYPE,
        DiamondSquareNode.TYPE,
        FaultsNode.TYPE,
        GradientNode.TYPE,
        ShapesNode.TYPE,
        ConstantNode.TYPE,
        ImportNode.TYPE,
        Mountains.MOUNTAIN,
        Mountains.RANGE,
        Craters.VOLCANO,
        Craters.CRATER,
        Cliffs.CANYON,
        Cliffs.MESA,
        Covers.DUNES,
        Mountains.ISLAND,
        Covers.OUTCROPS,
        ErosionNode.TYPE,
        ThermalNode.TYPE,
        RainErosionNode.TYPE,
        GlacialNode.TYPE,
        CoastalCliffsNode.TYPE,
        StrataNode.TYPE,
        SnowNode.TYPE,
        StreamsNode.TYPE,
        LakesNode.TYPE,
        SeaNode.TYPE,
        DrawnRiversNode.TYPE,
        SquigRiverNode.TYPE,
        RiverBedsNode.TYPE,
        WaterMapsNode.TYPE,
        LayerNode.TYPE,
        FlattenNode.TYPE,
        VoronoiBlendNode.TYPE,
        FieldsNode.TYPE,
        StitchNode.TYPE,
        RiversNode.TYPE,
        MedialAxisNode.TYPE,
        PruneNode.TYPE,
        SlopeCurveNode.TYPE,
        MaskNode.TYPE,
        PathNode.TYPE,
        OcclusionNode.TYPE,
        Distances.DISTANCE,
        Distances.GROW_SHRINK,
        TexturizeNode.TYPE,
        ColourTools.RAMP,
        ColourTools.MIX,
        ColourTools.ADJUST,
        ColourTools.PACK,
        NormalMapNode.TYPE,
        CombineNode.TYPE,
        Remaps.CURVE,
        Remaps.LEVELS,
        Remaps.CLAMP,
        Remaps.TERRACE,
        Smoothing.BLUR,
        Smoothing.SHARPEN,
        Displacing.WARP,
        Displacing.TRANSFORM,
        EdgeFalloffNode.TYPE,
        Displacing.TILEABLE,
        MaskToHeightNode.TYPE,
        Logic.MIX,
        Logic.SWITCH,
        FormulaNode.TYPE,
        ScatterNode.TYPE,
        SceneNodes.WAVES,
        SceneNodes.CLOUDS,
        SceneNodes.GRASS,
        ExportNode.TYPE);
  }
}
